<?php
/**
 * Options on cart lines.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Options;

use Automattic\WooCommerce\StoreApi\Exceptions\RouteException;
use Tillkit\Stored;

defined( 'ABSPATH' ) || exit;

/**
 * A line's `tillkit_options` is { version, options: { key, label, value, text }[] }. WooCommerce makes a line's key
 * from its data, so different values are different lines.
 */
final class Cart {
	public const FIELD   = 'tillkit_options';
	public const VERSION = 1;

	/**
	 * What a posted form was found to hold, by product, until that product is added.
	 *
	 * @var array<int, array<array<string, string>>>
	 */
	private static array $posted = array();

	/**
	 * The data for the line that the Store API is adding. Older versions do not pass it on to validation.
	 *
	 * @var array<mixed>|null
	 */
	private static ?array $requested = null;

	/**
	 * Adds the hooks.
	 */
	public static function start(): void {
		add_filter( 'woocommerce_store_api_add_to_cart_data', array( self::class, 'read_request' ), 10, 2 );
		add_filter( 'woocommerce_add_to_cart_validation', array( self::class, 'validate' ), 10, 6 );
		add_filter( 'woocommerce_add_cart_item_data', array( self::class, 'add_posted' ), 10, 2 );
		add_filter( 'woocommerce_get_item_data', array( self::class, 'show' ), 10, 2 );
	}

	/**
	 * The options of a line.
	 *
	 * @param array<mixed> $line A cart line, or the data for a new one.
	 * @return array<array<string, string>>
	 */
	public static function options_of( array $line ): array {
		return array_values( Stored::rows( $line[ self::FIELD ] ?? null, 'options', array( 'key', 'label', 'value', 'text' ) ) );
	}

	/**
	 * A line's data with options. Without any it is unchanged, and joins the product's plain line.
	 *
	 * @param array<mixed>                 $data    The data for a new line.
	 * @param array<array<string, string>> $options Checked values.
	 * @return array<mixed>
	 */
	public static function with( array $data, array $options ): array {
		if ( $options ) {
			$data[ self::FIELD ] = array(
				'version' => self::VERSION,
				'options' => $options,
			);
		}
		return $data;
	}

	/**
	 * Takes the values from a Store API request.
	 *
	 * @param array<string, mixed> $addition What is being added.
	 * @param \WP_REST_Request     $request  The request, or one part of a batch.
	 * @return array<string, mixed>
	 * @throws RouteException When a value is refused.
	 */
	public static function read_request( array $addition, \WP_REST_Request $request ): array {
		$product = wc_get_product( $addition['id'] );
		if ( ! $product || ! $product->is_purchasable() ) {
			return $addition;
		}
		$options = Values::read( $product, $request[ self::FIELD ] ?? array() );
		if ( is_wp_error( $options ) ) {
			// phpcs:ignore WordPress.Security.EscapeOutput.ExceptionNotEscaped -- Values escapes its messages.
			throw new RouteException( (string) $options->get_error_code(), $options->get_error_message(), 400 );
		}
		$addition['cart_item_data'] = self::with( (array) $addition['cart_item_data'], $options );
		self::$requested            = $addition['cart_item_data'];
		return $addition;
	}

	/**
	 * Checks every addition. The Store API and "Order again" bring the line's data; forms and links do not.
	 *
	 * @param mixed $passed     The verdict so far.
	 * @param mixed $product_id The product.
	 * @param mixed ...$rest    The quantity, and perhaps the variation's id, its attributes and the line's data.
	 */
	public static function validate( mixed $passed, mixed $product_id, mixed ...$rest ): mixed {
		$data            = $rest[3] ?? self::$requested;
		self::$requested = null;

		$product = $passed ? wc_get_product( empty( $rest[1] ) ? $product_id : $rest[1] ) : null;
		if ( ! $product ) {
			return $passed;
		}
		$options = Values::read( $product, is_array( $data ) ? array_column( self::options_of( $data ), 'value', 'key' ) : Form::values_for( $product ) );
		if ( is_wp_error( $options ) ) {
			wc_add_notice( $options->get_error_message(), 'error' );
			return false;
		}
		if ( self::is_second( $product, $options ) ) {
			wc_add_notice( esc_html__( 'This product is limited to one for each order. Remove it from your cart to change its options.', 'tillkit' ), 'error' );
			return false;
		}
		if ( ! is_array( $data ) ) {
			self::$posted[ $product->is_type( 'variation' ) ? $product->get_parent_id() : $product->get_id() ] = $options;
		}
		return $passed;
	}

	/**
	 * Puts a form's values on the line that they were checked for, and not on a gift that another plugin adds with it.
	 *
	 * @param mixed $data       The data for a new line.
	 * @param mixed $product_id Its product.
	 * @return array<mixed>
	 */
	public static function add_posted( mixed $data, mixed $product_id ): array {
		$options = self::$posted[ (int) $product_id ] ?? array();
		unset( self::$posted[ (int) $product_id ] );
		return self::with( (array) $data, $options );
	}

	/**
	 * Shows the values on a line.
	 *
	 * @param mixed        $shown Item data so far.
	 * @param array<mixed> $line  The line.
	 * @return array<mixed>
	 */
	public static function show( mixed $shown, array $line ): array {
		$shown = (array) $shown;
		foreach ( self::options_of( $line ) as $option ) {
			$html    = Values::html( $option['text'] );
			$shown[] = array(
				'key'   => Values::html( $option['label'] ),
				'value' => defined( 'REST_REQUEST' ) ? $html : Values::literal( $html ),
			);
		}
		return $shown;
	}

	/**
	 * Whether other values would make a second line of a product that is sold individually.
	 *
	 * @param \WC_Product                  $product What is being added.
	 * @param array<array<string, string>> $options Its values.
	 */
	private static function is_second( \WC_Product $product, array $options ): bool {
		// "Order again" validates while the cart is still being loaded, when get_cart() would load it again.
		foreach ( $product->is_sold_individually() && WC()->cart ? WC()->cart->cart_contents : array() as $line ) {
			if ( $line['data']->get_id() === $product->get_id() && self::options_of( $line ) !== $options ) {
				return true;
			}
		}
		return false;
	}
}
