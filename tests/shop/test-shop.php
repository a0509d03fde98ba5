<?php
/**
 * Plugin Name: Tillkit test shop
 * Description: Lets anyone publish scripts, make administrators and reset stock. For throwaway shops only.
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
array_map( static fn( string $file ) => require_once $file, (array) glob( __DIR__ . '/test-shop/*.php' ) );
