<?php
/**
 * User agent `tillkit-settings-name`: Tillkit's settings are stored apart, so that saving them disturbs no other
 * test. Unlike a cookie, it also comes from other origins.
 * Cookie `test_shop_state=name`: one of the shops below, for one visitor.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

const SHOP_STATES = <<<'JSON'
{
	"coming-soon": { "woocommerce_coming_soon": "yes" },
	"no-checkout": { "woocommerce_checkout_page_id": "0" },
	"company": { "woocommerce_checkout_company_field": "required", "woocommerce_checkout_phone_field": "hidden" },
	"germany-only": { "woocommerce_ship_to_countries": "specific", "woocommerce_specific_ship_to_countries": [ "DE" ] },
	"gateway-keys": { "woocommerce_cheque_settings": {
		"enabled": "yes", "title": "Cheque &amp; <b>post</b>", "description": "Parcels <5 kg<br>only", "api_key": "gateway-secret", "instructions": "gateway-secret"
	} }
}
JSON;

/**
 * The visitor's user agent, as a key.
 */
function agent_key(): string {
	return sanitize_key( $_SERVER['HTTP_USER_AGENT'] ?? '' );
}

if ( str_starts_with( agent_key(), 'tillkit-settings-' ) ) {
	add_filter( 'pre_option_tillkit_settings', static fn() => get_option( 'test_shop_' . agent_key(), array() ) );
	add_filter(
		'pre_update_option_tillkit_settings',
		static function ( mixed $value, mixed $old ): mixed {
			update_option( 'test_shop_' . agent_key(), $value, false );
			return $old;
		},
		10,
		2
	);
}

foreach ( json_decode( SHOP_STATES, true )[ visitor_switch( 'state' ) ] ?? array() as $test_shop_option => $test_shop_value ) {
	add_filter( "pre_option_$test_shop_option", static fn() => $test_shop_value );
}

match ( visitor_switch( 'state' ) ) {
	'no-gateways'     => add_filter( 'woocommerce_payment_gateways', '__return_empty_array', 999 ),
	// Only while the page is printed: WooCommerce would take it for a downgrade.
	'old-woocommerce' => add_action( 'woocommerce_page_tillkit', static fn() => WC()->version = '8.9.0', 0 ),
	default           => null,
};
