<?php
/**
 * Finds the product that an author named.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Builders;

defined( 'ABSPATH' ) || exit;

/**
 * Reads the `product` attribute as the elements do.
 */
final class Products {
	/**
	 * The id of a public product, or 0.
	 *
	 * @param string $typed An id, a slug, a product's address or `sku:CODE`.
	 */
	public static function find( string $typed ): int {
		$text = html_entity_decode( $typed, ENT_QUOTES | ENT_HTML5, 'UTF-8' );
		$id   = self::look_up( (string) preg_replace( '/^[\s"\'‘-„″«»]+|[\s"\'‘-„″«»]+$/u', '', $text ) );
		return self::is_public( $id ) ? $id : 0;
	}

	/**
	 * Whether anyone may see the product: it is published and has no password, and so is a variation's parent.
	 *
	 * @param int    $id   The post.
	 * @param string $type The post type that it must have, if only one will do.
	 */
	private static function is_public( int $id, string $type = '' ): bool {
		$post = $id ? get_post( $id ) : null;
		if ( ! $post || 'publish' !== $post->post_status || '' !== $post->post_password ) {
			return false;
		}
		if ( ! $type && 'product_variation' === $post->post_type ) {
			return self::is_public( $post->post_parent, 'product' );
		}
		return 'product' === $post->post_type;
	}

	/**
	 * The id of the post that a reference names, or 0.
	 *
	 * @param string $text The reference, trimmed.
	 */
	private static function look_up( string $text ): int {
		if ( preg_match( '/^sku\s*:\s*(.+)/i', $text, $match ) ) {
			return (int) wc_get_product_id_by_sku( $match[1] );
		}
		if ( str_contains( $text, '/' ) ) {
			wp_parse_str( (string) wp_parse_url( $text, PHP_URL_QUERY ), $query );
			$query = array_filter( $query, 'is_string' );
			$text  = $query['variation_id'] ?? $query['p'] ?? $query['product'] ?? wp_basename( (string) wp_parse_url( $text, PHP_URL_PATH ) );
		}
		if ( preg_match( '/^#?(\d{1,15})$/D', $text, $match ) ) {
			return (int) $match[1];
		}
		return '' === $text ? 0 : get_page_by_path( $text, 'OBJECT', array( 'product' ) )->ID ?? 0;
	}
}
