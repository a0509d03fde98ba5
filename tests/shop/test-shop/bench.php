<?php
/**
 * For the benchmark. GET test-shop/v1/checkout-blocks gives the checkout page as it was saved. With the cookie
 * `test_shop_bench=1`, the theme has no menus, nor the mini cart and account link that WooCommerce hooks in.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

if ( '1' === visitor_switch( 'bench' ) ) {
	add_filter(
		'hooked_block_types',
		static fn( array $types ): array => array_diff( $types, array( 'woocommerce/mini-cart', 'woocommerce/customer-account' ) ),
		PHP_INT_MAX
	);
	// A menu block would load the Interactivity API, which WooCommerce's blocks need, on the empty page too.
	add_filter( 'pre_render_block', static fn( ?string $html, array $block ): ?string => 'core/navigation' === $block['blockName'] ? '' : $html, 10, 2 );
	// It comes at no fixed time, so it would count in some loads and not in others.
	remove_action( 'wp_head', 'print_emoji_detection_script', 7 );
}

add_route( 'GET', '/checkout-blocks', static fn(): string => (string) get_post_field( 'post_content', wc_get_page_id( 'checkout' ), 'raw' ) );
