<?php
/**
 * The stored settings.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit;

defined( 'ABSPATH' ) || exit;

/**
 * The option `tillkit_settings`: { version, origins: string[], modules: { id: { enabled, settings } } }.
 */
final class Options {
	private const NAME    = 'tillkit_settings';
	private const VERSION = 1;

	/**
	 * One section. Anything missing or damaged reads as empty.
	 *
	 * @param string $section `origins` or `modules`.
	 * @return array<mixed>
	 */
	public static function get( string $section ): array {
		$value = self::all()[ $section ] ?? null;
		return is_array( $value ) ? $value : array();
	}

	/**
	 * Replaces one section and keeps the rest, known or not.
	 *
	 * @param string       $section `origins` or `modules`.
	 * @param array<mixed> $value   Its new content.
	 */
	public static function set( string $section, array $value ): void {
		update_option( self::NAME, array( $section => $value ) + self::all() + array( 'version' => self::VERSION ) );
	}

	/**
	 * The whole option.
	 *
	 * @return array<mixed>
	 */
	private static function all(): array {
		$stored = get_option( self::NAME );
		return is_array( $stored ) ? $stored : array();
	}
}
