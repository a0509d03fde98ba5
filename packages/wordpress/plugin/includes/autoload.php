<?php
/**
 * Finds classes: Tillkit\Foo_Bar is includes/class-foo-bar.php, Tillkit\Baz\Foo is in includes/baz or modules/baz.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit;

defined( 'ABSPATH' ) || exit;

spl_autoload_register(
	static function ( string $name ): void {
		if ( ! str_starts_with( $name, __NAMESPACE__ . '\\' ) ) {
			return;
		}
		$folders = array_slice( explode( '\\', strtolower( str_replace( '_', '-', $name ) ) ), 1 );
		$file    = 'class-' . array_pop( $folders ) . '.php';
		foreach ( array( 'includes', 'modules' ) as $root ) {
			$path = implode( '/', array( dirname( __DIR__ ), $root, ...$folders, $file ) );
			if ( is_file( $path ) ) {
				require $path;
				return;
			}
		}
	}
);
