<?php
/**
 * Options on order items.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Options;

defined( 'ABSPATH' ) || exit;

/**
 * Each value is saved twice. Under its label it is HTML, which is how WooCommerce prints item meta, with or without
 * this plugin. `_tillkit_options` has the exact text, as the JSON of the cart line's data.
 */
final class Order {
	private const META = '_tillkit_options';

	/**
	 * Adds the hooks. The first serves both the Store API and the classic checkout.
	 */
	public static function start(): void {
		add_action( 'woocommerce_checkout_create_order_line_item', array( self::class, 'save' ), 10, 3 );
		add_filter( 'woocommerce_hidden_order_itemmeta', static fn( mixed $keys ): array => array_merge( (array) $keys, array( self::META ) ) );
		add_filter( 'woocommerce_order_item_get_formatted_meta_data', array( self::class, 'show_all' ), 10, 2 );
		add_filter( 'woocommerce_display_item_meta', array( self::class, 'keep_literal' ), 10, 2 );
		add_filter(
			'woocommerce_order_again_cart_item_data',
			static fn( mixed $data, \WC_Order_Item $item ): array => Cart::with( (array) $data, self::options_of( $item ) ),
			10,
			2
		);
	}

	/**
	 * Copies a line's values to its order item.
	 *
	 * @param \WC_Order_Item $item The new item.
	 * @param mixed          $key  The line's key.
	 * @param array<mixed>   $line The line.
	 */
	public static function save( \WC_Order_Item $item, mixed $key, array $line ): void {
		$options = Cart::options_of( $line );
		foreach ( $options as $option ) {
			$item->add_meta_data( self::meta_key( $option['label'] ), self::html( $option['text'] ) );
		}
		if ( $options ) {
			$item->add_meta_data( self::META, str_replace( '%', '\u0025', (string) wp_json_encode( $line[ Cart::FIELD ] ) ), true );
		}
	}

	/**
	 * Brings back a value that WooCommerce left out because the variation's name has the same word, such as "Red".
	 *
	 * @param mixed          $shown Formatted meta by id.
	 * @param \WC_Order_Item $item  The item.
	 * @return array<mixed>
	 */
	public static function show_all( mixed $shown, \WC_Order_Item $item ): array {
		$shown = (array) $shown;
		$keys  = array_map( array( self::class, 'meta_key' ), array_column( self::options_of( $item ), 'label' ) );
		foreach ( $item->get_meta_data() as $meta ) {
			if ( $meta->id && in_array( $meta->key, $keys, true ) && is_string( $meta->value ) && '' !== $meta->value ) {
				$shown[ $meta->id ] ??= (object) array(
					'key'           => $meta->key,
					'value'         => $meta->value,
					'display_key'   => $meta->key,
					'display_value' => wpautop( wp_kses_post( $meta->value ) ),
				);
			}
		}
		return $shown;
	}

	/**
	 * Keeps the values as typed in an item's list of meta. The list for a plain-text email is left alone.
	 *
	 * @param mixed          $html The list.
	 * @param \WC_Order_Item $item The item.
	 */
	public static function keep_literal( mixed $html, \WC_Order_Item $item ): mixed {
		return is_string( $html ) && str_starts_with( $html, '<' ) && self::options_of( $item )
			? preg_replace_callback( '/(?<=>)[^<]+/', static fn( array $text ): string => Values::literal( $text[0] ), $html )
			: $html;
	}

	/**
	 * The exact values of an item.
	 *
	 * @param \WC_Order_Item $item The item.
	 * @return array<array<string, string>>
	 */
	private static function options_of( \WC_Order_Item $item ): array {
		$json = $item->get_meta( self::META );
		return is_string( $json ) ? Cart::options_of( array( Cart::FIELD => json_decode( $json, true ) ) ) : array();
	}

	/**
	 * A label as a meta key. A leading underscore would hide it.
	 *
	 * @param string $label Plain text.
	 */
	private static function meta_key( string $label ): string {
		return (string) preg_replace( '/^_/', '&#95;', self::html( $label ) );
	}

	/**
	 * Text as item meta. WooCommerce URL-decodes that, which would turn "%20" into a space.
	 *
	 * @param string $text Plain text.
	 */
	private static function html( string $text ): string {
		return (string) preg_replace( '/%(?=[\da-f]{2})/i', '&#37;', Values::html( $text ) );
	}
}
