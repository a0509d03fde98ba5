<?php
/**
 * Cookie `test_shop_guestbook=1`: a module with every type of setting, as another plugin would add it.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

const GUESTBOOK_SETTINGS = <<<'JSON'
{
	"title": { "type": "text", "label": "Title", "default": "Sign here", "required": true, "maxlength": 40 },
	"intro": { "type": "textarea", "label": "Introduction", "description": "Shown above the entries." },
	"count": { "type": "number", "label": "Entries shown", "default": 5, "min": 0, "max": 20, "step": 1 },
	"dates": { "type": "checkbox", "label": "Show dates", "default": true },
	"order": { "type": "select", "label": "Order", "options": { "new": "Newest first", "old": "Oldest first" } },
	"hook": { "type": "url", "label": "Webhook" },
	"key": { "type": "secret", "label": "API key" },
	"questions": { "type": "rows", "label": "Questions", "add_label": "Add a question", "fields": {
		"text": { "type": "text", "label": "Question", "required": true },
		"length": { "type": "number", "label": "Length", "min": 1 },
		"needed": { "type": "checkbox", "label": "Needed" }
	} }
}
JSON;

/**
 * Registers the module. Its config hands on all that it is given, and its route shows a hash of the secret.
 */
function register_guestbook(): void {
	$settings = json_decode( GUESTBOOK_SETTINGS, true );

	$settings['questions']['validate'] = static fn( array $rows ) => count( array_unique( array_column( $rows, 'text' ) ) ) < count( $rows )
		? new \WP_Error( 'twice', 'Ask each question once.' )
		: null;
	tillkit_register_module(
		'guestbook',
		array(
			'label'       => 'Guestbook',
			'description' => 'Lets shoppers leave a line.',
			'settings'    => $settings,
			'config'      => static fn( array $values ): array => $values,
			'routes'      => static fn( array $values ): bool => register_rest_route(
				'tillkit/v1',
				'/guestbook',
				array(
					'callback'            => static fn(): array => array( 'key' => md5( $values['key'] ) ),
					'permission_callback' => '__return_true',
				)
			),
		)
	);
}

if ( '1' === visitor_switch( 'guestbook' ) ) {
	add_action( 'tillkit_register_modules', __NAMESPACE__ . '\register_guestbook' );
}
