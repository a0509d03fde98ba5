<?php
/**
 * Saves extra fields on an order.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Fields;

use Automattic\WooCommerce\StoreApi\Exceptions\RouteException;
use Tillkit\Stored;
use Tillkit\Uploads\Order_Files;

defined( 'ABSPATH' ) || exit;

/**
 * Uses the classic checkout's meta keys, values and hooks.
 */
final class Order {
	private const SAVED_KEYS = '_tillkit_fields';

	/**
	 * Saves the fields that are shown.
	 *
	 * @param \WC_Order $order   The order.
	 * @param Answers   $answers Checked values.
	 */
	public static function save( \WC_Order $order, Answers $answers ): void {
		// After a declined payment the same order is used again, and may no longer have the same fields.
		foreach ( Stored::entries( $order->get_meta( self::SAVED_KEYS ), 'keys', 'is_string' ) as $key ) {
			$order->delete_meta_data( $key );
		}
		$order->delete_meta_data( self::SAVED_KEYS );

		$shown = array_filter( $answers->form->fields, static fn( Field $field ): bool => $answers->shows( $field ) );
		$files = Order_Files::attach( $order, $answers, array_filter( $shown, static fn( Field $field ): bool => 'file' === $field->type() && ! $answers->is_empty( $field ) ) );
		$data  = array_fill_keys( array_keys( $answers->form->fields ), '' );
		$keys  = array();
		foreach ( $shown as $key => $field ) {
			$value        = $files[ $key ] ?? $answers->value( $field );
			$data[ $key ] = is_bool( $value ) ? ( $value ? 1 : '' ) : $value;
			// A name such as `shipping_total` belongs to the order itself.
			if ( ! $field->extra || in_array( $field->meta_key(), $order->get_data_store()->get_internal_meta_keys(), true ) ) {
				continue;
			}
			$keys[] = $field->meta_key();
			$order->update_meta_data( $field->meta_key(), (string) $data[ $key ] );
			if ( is_user_logged_in() && 'file' !== $field->type() && $field->meta_key() === "_$key" ) {
				update_user_meta( get_current_user_id(), $field->key, wp_slash( $data[ $key ] ) );
			}
		}
		if ( $keys ) {
			$order->update_meta_data(
				self::SAVED_KEYS,
				array(
					'version' => 1,
					'keys'    => $keys,
				)
			);
		}

		/**
		 * Filters whether the hooks that extensions save classic fields with run for an order from Tillkit's checkout.
		 *
		 * @param bool      $run   True by default.
		 * @param \WC_Order $order The order.
		 */
		if ( apply_filters( 'tillkit_run_classic_checkout_hooks', true, $order ) ) {
			self::run_hooks( $order, $answers->form, $data );
		}
	}

	/**
	 * Many extensions read `$_POST` in these hooks, so it holds the form while they run.
	 *
	 * @param \WC_Order            $order The order.
	 * @param Form                 $form  The form.
	 * @param array<string, mixed> $data  Values by classic name.
	 * @throws RouteException If an extension refuses the order.
	 */
	private static function run_hooks( \WC_Order $order, Form $form, array $data ): void {
		$data += array(
			'payment_method'            => $order->get_payment_method(),
			'shipping_method'           => WC()->session->get( 'chosen_shipping_methods', '' ),
			'ship_to_different_address' => WC()->cart->needs_shipping_address(),
		);
		// phpcs:disable WordPress.Security.NonceVerification, WordPress.NamingConventions.PrefixAllGlobals -- WooCommerce's request and hooks.
		$posted = $_POST;
		// A browser does not post a checkbox that is not ticked, and extensions test for it with isset().
		$sent  = array_filter( $data, static fn( mixed $value, $key ): bool => $value || ( false !== $value && 'checkbox' !== ( $form->fields[ $key ] ?? null )?->type() ), ARRAY_FILTER_USE_BOTH );
		$_POST = wp_slash( map_deep( $sent, 'strval' ) );
		try {
			do_action( 'woocommerce_checkout_create_order', $order, $data );
			$order->save();
			do_action( 'woocommerce_checkout_update_order_meta', $order->get_id(), $data );
			$order->read_meta_data( true );
		} catch ( \Exception $refusal ) {
			throw new RouteException( 'tillkit_order_refused', esc_html( wp_strip_all_tags( $refusal->getMessage() ) ), 400 );
		} finally {
			$_POST = $posted;
		}
		// phpcs:enable
	}
}
