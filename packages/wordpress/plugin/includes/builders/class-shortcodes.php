<?php
/**
 * A shortcode for each element.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Builders;

defined( 'ABSPATH' ) || exit;

/**
 * `till-product-card` is `[till_product_card]`.
 */
final class Shortcodes {
	/**
	 * Adds the shortcodes.
	 */
	public static function register(): void {
		foreach ( array_keys( Controls::elements() ) as $tag ) {
			add_shortcode(
				strtr( $tag, '-', '_' ),
				static fn( mixed $typed, ?string $content = null ): string => self::render( $tag, (array) $typed, (string) $content )
			);
		}
	}

	/**
	 * Expands a Shortcode block while its Query Loop is on the product. WordPress would wait until the loop is over.
	 *
	 * @param string $html The block's content.
	 */
	public static function expand_in_loop( string $html ): string {
		$in_loop = str_contains( $html, '[till_' ) && ! in_array( Loop::product_id(), array( 0, get_queried_object_id() ), true );
		return $in_loop ? do_shortcode( shortcode_unautop( $html ) ) : $html;
	}

	/**
	 * Renders one.
	 *
	 * @param string       $tag     The element.
	 * @param array<mixed> $typed   Attributes, with hyphens or underscores. A bare name means "true".
	 * @param string       $content What the shortcode encloses.
	 */
	private static function render( string $tag, array $typed, string $content ): string {
		$settings = array();
		foreach ( array_filter( $typed, 'is_scalar' ) as $name => $value ) {
			$settings[ strtolower( strtr( is_int( $name ) ? (string) $value : $name, '_', '-' ) ) ] = is_int( $name ) ? true : $value;
		}
		// wpautop leaves half a paragraph or a line break at each end.
		$content = (string) preg_replace( '~^(\s|</p>|<br\s*/?>)+|(\s|<p>|<br\s*/?>)+$~', '', $content );
		return Renderer::render( $tag, $settings, do_shortcode( shortcode_unautop( $content ) ) );
	}
}
