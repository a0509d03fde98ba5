<?php
/**
 * Cookie `test_shop_site=bare`: a site with plain permalinks, no REST link and no buffer around its templates.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

if ( 'bare' === visitor_switch( 'site' ) ) {
	override_options( array( 'permalink_structure' => '' ) );
	remove_action( 'wp_head', 'rest_output_link_wp_head' );
	add_filter( 'wp_should_output_buffer_template_for_enhancement', '__return_false', PHP_INT_MAX );
	// Rules made for plain permalinks must not reach other visitors.
	add_filter( 'pre_update_option_rewrite_rules', static fn( mixed ...$values ): mixed => $values[1], 10, 2 );
}
