<?php
/**
 * The colours of attribute terms.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Config;

defined( 'ABSPATH' ) || exit;

/**
 * Reads WooCommerce's term meta `color`, and Tillkit's own for attributes where WooCommerce offers no field.
 */
final class Swatches {
	public const META = 'tillkit_color';

	/**
	 * Colours by taxonomy and slug.
	 *
	 * @return array<string, array<string, string>>
	 */
	public static function all(): array {
		$taxonomies = array_filter( wc_get_attribute_taxonomy_names(), 'taxonomy_exists' );
		$query      = array(
			'taxonomy'   => $taxonomies,
			'hide_empty' => false,
			'orderby'    => 'term_id',
			// phpcs:ignore WordPress.DB.SlowDBQuery -- Cheaper than loading every term of every attribute.
			'meta_query' => array(
				array(
					'key'         => array( 'color', self::META ),
					'compare_key' => 'IN',
				),
			),
		);
		$terms      = $taxonomies ? get_terms( $query ) : array();
		$swatches   = array();
		foreach ( is_array( $terms ) ? $terms : array() as $term ) {
			$color = self::of( $term );
			if ( $color ) {
				$swatches[ $term->taxonomy ][ $term->slug ] = $color;
			}
		}
		return $swatches;
	}

	/**
	 * A term's colour. The field that wp-admin shows for it comes first.
	 *
	 * @param \WP_Term $term An attribute term.
	 */
	public static function of( \WP_Term $term ): ?string {
		$theirs = self::read( get_term_meta( $term->term_id, 'color', true ) );
		$ours   = self::read( get_term_meta( $term->term_id, self::META, true ) );
		return self::is_visual( $term->taxonomy ) ? $theirs ?? $ours : $ours ?? $theirs;
	}

	/**
	 * Whether WooCommerce has its own colour field for an attribute.
	 *
	 * @param string $taxonomy Such as `pa_color`.
	 */
	public static function is_visual( string $taxonomy ): bool {
		$types = array_column( wc_get_attribute_taxonomies(), 'attribute_type', 'attribute_name' );
		return 'wc-visual' === ( $types[ substr( $taxonomy, 3 ) ] ?? '' );
	}

	/**
	 * A hex colour as `#rrggbb`, or null.
	 *
	 * @param mixed $typed Three or six digits, with or without `#`.
	 */
	public static function read( mixed $typed ): ?string {
		if ( ! is_string( $typed ) || ! preg_match( '/^\s*#?([0-9a-f]{3}|[0-9a-f]{6})\s*$/i', $typed, $match ) ) {
			return null;
		}
		return '#' . strtolower( 3 === strlen( $match[1] ) ? (string) preg_replace( '/./', '$0$0', $match[1] ) : $match[1] );
	}
}
