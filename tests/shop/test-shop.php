<?php
/**
 * Plugin Name: Tillkit test shop
 * Description: Lets anyone publish scripts, make accounts and reset stock. For throwaway shops only.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

defined( 'ABSPATH' ) || exit;

// Only fill-shop.php sets this option, so the plugin does nothing on any other site.
if ( ! is_array( get_option( 'test_shop' ) ) ) {
	return;
}

require __DIR__ . '/test-shop/common.php';
require __DIR__ . '/test-shop/checkout-fields.php';
require __DIR__ . '/test-shop/extras.php';
require __DIR__ . '/test-shop/info.php';
require __DIR__ . '/test-shop/money.php';
require __DIR__ . '/test-shop/origins.php';
require __DIR__ . '/test-shop/pages.php';
require __DIR__ . '/test-shop/quantity-limits.php';
require __DIR__ . '/test-shop/restock.php';
require __DIR__ . '/test-shop/sign-in.php';
require __DIR__ . '/test-shop/theme.php';
