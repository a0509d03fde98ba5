<?php
/**
 * The functions that other plugins may call. Classes are not public.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

defined( 'ABSPATH' ) || exit;

/**
 * Adds a module: a feature with a switch and settings on Tillkit's page. Call it on `tillkit_register_modules`.
 *
 * @param string               $id         Lower-case letters, digits and hyphens.
 * @param array<string, mixed> $definition See docs/modules.md.
 */
function tillkit_register_module( string $id, array $definition ): void {
	Tillkit\Modules::register( $id, $definition );
}
