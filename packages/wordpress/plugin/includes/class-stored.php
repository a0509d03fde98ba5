<?php
/**
 * Reads what the plugin stored.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit;

defined( 'ABSPATH' ) || exit;

/**
 * An import, or a search and replace in the database, can leave any value in any place. What is damaged counts as absent.
 */
final class Stored {
	/**
	 * The entries of one list or map in a stored value that pass a test.
	 *
	 * @param mixed    $stored The whole value.
	 * @param string   $part   The key of the list or map.
	 * @param callable $is_sound Tests one entry.
	 * @return array<mixed>
	 */
	public static function entries( mixed $stored, string $part, callable $is_sound ): array {
		return is_array( $stored ) && is_array( $stored[ $part ] ?? null ) ? array_filter( $stored[ $part ], $is_sound ) : array();
	}

	/**
	 * The entries that have text under each of some keys.
	 *
	 * @param mixed    $stored The whole value.
	 * @param string   $part   The key of the list or map.
	 * @param string[] $keys   What each entry needs.
	 * @return array<array<string, string>>
	 */
	public static function rows( mixed $stored, string $part, array $keys ): array {
		$is_whole = static fn( mixed $row ): bool => is_array( $row ) && ! array_diff( $keys, array_keys( array_filter( $row, 'is_string' ) ) );
		return self::entries( $stored, $part, $is_whole );
	}
}
