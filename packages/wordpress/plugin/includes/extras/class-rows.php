<?php
/**
 * Checks what the owner registers.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Extras;

defined( 'ABSPATH' ) || exit;

/**
 * What the lists of meta keys and of options have in common.
 */
final class Rows {
	/**
	 * Refuses a list that has a key twice.
	 *
	 * @param array<array<string, mixed>> $rows The list.
	 */
	public static function check_keys( array $rows ): ?\WP_Error {
		$keys  = array_column( $rows, 'key' );
		$twice = array_diff_key( $keys, array_unique( $keys ) );
		/* translators: %s: a key. */
		return $twice ? new \WP_Error( 'tillkit_setting', sprintf( __( 'The key "%s" is in two rows. Keep one.', 'tillkit' ), reset( $twice ) ) ) : null;
	}

	/**
	 * The rows that have a key, by key and each with a label. A later row replaces an earlier one.
	 *
	 * @param mixed  $rows The list as a filter left it.
	 * @param string $hook That filter.
	 * @return array<array<string, mixed>>
	 */
	public static function by_key( mixed $rows, string $hook ): array {
		$found = array();
		foreach ( (array) $rows as $row ) {
			if ( ! is_array( $row ) || ! is_string( $row['key'] ?? null ) || '' === $row['key'] ) {
				_doing_it_wrong( esc_html( $hook ), 'Each row needs a key.', '0.1.0' );
				continue;
			}
			$label                = trim( (string) ( $row['label'] ?? '' ) );
			$found[ $row['key'] ] = array( 'label' => '' === $label ? $row['key'] : $label ) + $row;
		}
		return $found;
	}
}
