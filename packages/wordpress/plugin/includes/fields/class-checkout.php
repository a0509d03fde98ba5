<?php
/**
 * Applies the classic form's rules to an order from Tillkit's checkout.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Fields;

use Automattic\WooCommerce\StoreApi\Exceptions\RouteException;

defined( 'ABSPATH' ) || exit;

/**
 * Acts only on a request that has `extensions["tillkit/fields"]`: the block checkout cannot show these fields.
 */
final class Checkout {
	/**
	 * The checked values of the order that is being placed.
	 *
	 * @var Answers|null
	 */
	private static ?Answers $answers = null;

	/**
	 * Adds the hooks.
	 */
	public static function start(): void {
		add_action( 'woocommerce_store_api_checkout_update_customer_from_request', array( self::class, 'check' ), 10, 2 );
		add_action( 'woocommerce_store_api_checkout_update_order_from_request', array( self::class, 'save' ), 20 );
	}

	/**
	 * Runs once the customer has the request's addresses, and before there is an order.
	 *
	 * @param \WC_Customer     $customer The customer.
	 * @param \WP_REST_Request $request  The request.
	 * @throws RouteException If a field needs changing.
	 */
	public static function check( \WC_Customer $customer, \WP_REST_Request $request ): void {
		self::$answers = null;
		// WooCommerce has dropped from the parameters whatever is not in its schema.
		$sent = json_decode( (string) $request->get_body(), true )['extensions'][ Current::NAMESPACE ] ?? null;
		if ( ! is_array( $sent ) || 'POST' !== $request->get_method() || ! preg_match( '~/checkout/?$~i', $request->get_route() ) ) {
			return;
		}
		$values  = (array) ( $sent['values'] ?? array() );
		$form    = new Form( $customer->get_billing_country(), $customer->get_shipping_country() );
		$answers = new Answers( $form, $values, trim( (string) $request['customer_note'] ) );

		$problems = array();
		foreach ( $form->fields as $field ) {
			$problems[ $field->key ] = $answers->shows( $field ) ? $answers->problem( $field ) : null;
		}
		$problems = array_filter( $problems );
		if ( $problems ) {
			// phpcs:ignore WordPress.Security.EscapeOutput -- The data is text, and is sent as JSON.
			throw new RouteException( 'tillkit_invalid_fields', esc_html( implode( ' ', $problems ) ), 400, array( 'tillkit_fields' => $problems ) );
		}

		// The order is charged for the values that it is saved with, whatever was sent earlier.
		$before = Current::values();
		Current::remember_posted( $values, $form );
		if ( $before || Current::values() ) {
			WC()->cart->calculate_totals();
		}
		self::$answers = $answers;
	}

	/**
	 * Puts the values on the order.
	 *
	 * @param \WC_Order $order The order, not yet paid.
	 */
	public static function save( \WC_Order $order ): void {
		if ( self::$answers ) {
			Order::save( $order, self::$answers );
			self::relax_locale();
			self::$answers = null;
		}
	}

	/**
	 * The Store API goes on to check the addresses by the country's rules alone, and would ask for fields that a
	 * filter removed, or that it cannot carry. They have been checked by the whole form. Additional fields stay.
	 */
	private static function relax_locale(): void {
		$locales = WC()->countries->get_country_locale();
		foreach ( $locales as $country => $fields ) {
			foreach ( array_keys( $fields ) as $key ) {
				if ( ! str_contains( (string) $key, '/' ) ) {
					$locales[ $country ][ $key ]['required'] = false;
				}
			}
		}
		WC()->countries->locale = $locales;
	}
}
