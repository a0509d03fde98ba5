<?php
/**
 * What the builders offer.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Builders;

defined( 'ABSPATH' ) || exit;

/**
 * The manifest as builders need it: the elements that can be placed, with labels.
 */
final class Controls {
	/**
	 * The elements that get a shortcode, a block and a widget, by tag.
	 *
	 * @return array<string, array<string, mixed>>
	 */
	public static function elements(): array {
		return array_diff_key( Manifest::elements(), array( 'till-shop' => true ) );
	}

	/**
	 * A tag, attribute or keyword as a label: `till-mini-cart` is "Mini cart".
	 *
	 * @param string $name Words between hyphens.
	 */
	public static function label( string $name ): string {
		$words = strtr( (string) preg_replace( '/^till-/', '', $name ), '-', ' ' );
		return ucfirst( str_ireplace( array( ' url', 'json ld' ), array( ' URL', 'JSON-LD' ), 'ids' === $name ? 'IDs' : $words ) );
	}

	/**
	 * A description without its Markdown.
	 *
	 * @param string $description From the manifest.
	 */
	public static function plain( string $description ): string {
		return (string) preg_replace( '/`([^`]*)`/', '“$1”', $description );
	}

	/**
	 * An element's attributes, the product first, each with `label`, `help` and its options' labels as `choices`.
	 *
	 * @param string $tag The element.
	 * @return array<string, array<string, mixed>>
	 */
	public static function of( string $tag ): array {
		$controls = array();
		foreach ( self::elements()[ $tag ]['attributes'] as $name => $attribute ) {
			$controls[ $name ] = $attribute + array(
				'label'   => self::label( $name ),
				'help'    => self::help( $attribute ),
				'choices' => array_combine( $attribute['options'], array_map( array( self::class, 'label' ), $attribute['options'] ) ),
			);
		}
		return array_intersect_key( $controls, array( 'product' => true ) ) + $controls;
	}

	/**
	 * The text under a control.
	 *
	 * @param array<string, mixed> $attribute From the manifest.
	 */
	private static function help( array $attribute ): string {
		$text = self::plain( $attribute['description'] );
		return match ( true ) {
			'product' === $attribute['kind'] => __( 'An id, a slug or sku:CODE. Leave it empty for the current product.', 'tillkit' ),
			'related' === $attribute['name'] => __( 'Lists products related to this id or slug. Type “true” for the current product.', 'tillkit' ),
			'url' === $attribute['kind']     => $text . ' ' . __( 'It must be on this site, such as /shop/.', 'tillkit' ),
			default                          => $text,
		};
	}
}
