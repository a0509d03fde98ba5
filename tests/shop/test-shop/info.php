<?php
/**
 * GET test-shop/v1/info: the marker that tests look for before they touch a shop.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

/**
 * Describes the shop.
 *
 * @return array<string, bool|string>
 */
function describe_shop(): array {
	return array(
		'test_shop'    => true,
		'simulated'    => false,
		'wordpress'    => get_bloginfo( 'version' ),
		'woocommerce'  => WC()->version,
		'php'          => PHP_VERSION,
		'cart_url'     => wc_get_cart_url(),
		'checkout_url' => wc_get_checkout_url(),
	);
}

add_route( 'GET', '/info', __NAMESPACE__ . '\describe_shop' );
