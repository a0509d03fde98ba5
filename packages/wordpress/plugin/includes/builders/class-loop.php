<?php
/**
 * The current product.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Builders;

defined( 'ABSPATH' ) || exit;

/**
 * Gives a piece the loop's product, and takes it back where the piece turns out to be inside a `till-product`.
 * That cannot be known beforehand: inner blocks render first, and the parent may be plain HTML.
 */
final class Loop {
	private const MARK    = 'data-till-loop';
	private const PARENTS = array( 'TILL-PRODUCT', 'TILL-PRODUCT-CARD', 'TILL-PRODUCT-GRID' );

	/**
	 * The id of the loop's post if it is a product, or else 0.
	 *
	 * @param int|null $post_id The loop's post, where it is not the global one.
	 */
	public static function product_id( ?int $post_id = null ): int {
		$post_id ??= (int) get_the_ID();
		return $post_id && in_array( get_post_type( $post_id ), array( 'product', 'product_variation' ), true ) ? $post_id : 0;
	}

	/**
	 * An attribute that holds the loop's product, with the mark that says so.
	 *
	 * @param string $name `product` or `related`.
	 * @param int    $id   The loop's product.
	 * @return array<string, string>
	 */
	public static function attributes( string $name, int $id ): array {
		return array(
			$name      => (string) $id,
			self::MARK => $name,
		);
	}

	/**
	 * Lets nested pieces inherit. Those from a loop inside the parent have another product, and keep it.
	 *
	 * @param mixed    $html    Rendered content.
	 * @param int|null $current The product of the loop around that content.
	 * @return mixed The content.
	 */
	public static function inherit( mixed $html, ?int $current = null ): mixed {
		if ( ! is_string( $html ) || ! str_contains( $html, self::MARK ) ) {
			return $html;
		}
		$id    = (string) ( $current ?? self::product_id() );
		$tags  = new \WP_HTML_Tag_Processor( $html );
		$depth = 0;
		while ( $tags->next_tag( array( 'tag_closers' => 'visit' ) ) ) {
			$name = $tags->get_attribute( self::MARK );
			if ( $depth && in_array( $name, array( 'product', 'related' ), true ) && $tags->get_attribute( $name ) === $id ) {
				$tags->set_attribute( $name, 'related' === $name );
				$tags->remove_attribute( self::MARK );
			}
			if ( in_array( $tags->get_tag(), self::PARENTS, true ) ) {
				$depth = max( 0, $depth + ( $tags->is_tag_closer() ? -1 : 1 ) );
			}
		}
		return $tags->get_updated_html();
	}
}
