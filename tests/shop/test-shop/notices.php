<?php
/**
 * GET test-shop/v1/notices: what PHP has reported about Tillkit's plugin for this visitor.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

/**
 * The option that holds the notices of the visitor named by the cookie `test_shop_visitor`.
 */
function notices_option(): string {
	return 'test_shop_notices_' . visitor_switch( 'visitor' );
}

/**
 * The notices so far.
 *
 * @return string[]
 */
function list_notices(): array {
	return get_option( notices_option(), array() );
}

/**
 * Keeps a notice if the plugin raised it, or called what did.
 *
 * @param string $message What PHP said.
 * @param string $file    Where.
 * @param int    $line    On which line.
 */
function keep_notice( string $message, string $file, int $line ): void {
	$folder = realpath( WP_PLUGIN_DIR . '/tillkit' );
	// Older versions of WooCommerce do this to their own objects, whoever calls them.
	if ( str_starts_with( $message, 'Creation of dynamic property WC_' ) && ! str_starts_with( $file, "$folder/" ) ) {
		return;
	}
	// phpcs:ignore WordPress.PHP.DevelopmentFunctions
	$files = array( $file, ...array_column( debug_backtrace( DEBUG_BACKTRACE_IGNORE_ARGS ), 'file' ) );
	if ( $folder && array_filter( $files, static fn( string $path ): bool => str_starts_with( $path, "$folder/" ) ) ) {
		update_option( notices_option(), array_values( array_unique( array( ...list_notices(), "$message in $file:$line" ) ) ), false );
	}
}

// phpcs:ignore WordPress.PHP.DevelopmentFunctions
set_error_handler(
	static function ( int $level, string $message, string $file, int $line ): bool {
		// phpcs:ignore WordPress.PHP -- Reads the level, to leave out what `@` has silenced.
		if ( error_reporting() & $level ) {
			keep_notice( $message, $file, $line );
		}
		return false;
	}
);

// WordPress's own handler of fatal errors ends the script, so a later shutdown function would not run.
add_filter(
	'wp_php_error_message',
	static function ( string $page, array $error ): string {
		keep_notice( $error['message'], $error['file'], $error['line'] );
		return $page;
	},
	10,
	2
);

add_route( 'GET', '/notices', __NAMESPACE__ . '\list_notices' );
