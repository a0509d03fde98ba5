<?php
/**
 * GET tillkit/v1/attempts/KEY and GET tillkit/v1/orders/ID.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Orders;

use Tillkit\Config\Text;
use Tillkit\Plugin;

defined( 'ABSPATH' ) || exit;

/**
 * Private answers. One takes the shopper's session, the other the order's key.
 */
final class Routes {
	private const HEADERS = array( 'Cache-Control' => 'no-store, private' );

	/**
	 * Adds the routes.
	 */
	public static function register(): void {
		$routes = array(
			'/attempts/(?P<key>' . Attempts::KEY . ')' => array( self::class, 'attempt' ),
			'/orders/(?P<id>\d+)'                      => array( self::class, 'order' ),
		);
		foreach ( $routes as $path => $callback ) {
			register_rest_route(
				Plugin::REST_NAMESPACE,
				$path,
				array(
					'methods'             => 'GET',
					'callback'            => $callback,
					'permission_callback' => '__return_true',
				)
			);
		}
	}

	/**
	 * What became of one of this shopper's attempts.
	 *
	 * @param \WP_REST_Request $request The request.
	 */
	public static function attempt( \WP_REST_Request $request ): \WP_REST_Response {
		return new \WP_REST_Response( Attempts::look_up( Shopper::id( $request ), $request->get_url_params()['key'] ), 200, self::HEADERS );
	}

	/**
	 * An order's number and how to pay it. Nothing about the customer.
	 *
	 * @param \WP_REST_Request $request The request.
	 */
	public static function order( \WP_REST_Request $request ): \WP_REST_Response|\WP_Error {
		$order = wc_get_order( (int) $request->get_url_params()['id'] );
		$key   = $request['key'];
		if ( ! $order instanceof \WC_Order || ! is_string( $key ) || '' === $key || ! $order->key_is_valid( $key ) ) {
			return new \WP_Error( 'tillkit_no_order', __( 'No order has this number and key.', 'tillkit' ), array( 'status' => 404 ) );
		}
		$method  = $order->get_payment_method();
		$gateway = WC()->payment_gateways()->payment_gateways()[ $method ] ?? null;
		$is_due  = 'cod' === $method ? $order->has_status( array( 'processing', 'on-hold' ) ) : in_array( $method, array( 'bacs', 'cheque' ), true ) && $order->has_status( 'on-hold' );
		$notes   = array(
			'number'       => (string) $order->get_order_number(),
			'method'       => Text::plain( $order->get_payment_method_title() ),
			'instructions' => $is_due ? Text::plain( $gateway->instructions ?? '' ) : '',
			'accounts'     => $is_due && 'bacs' === $method ? self::accounts( $gateway->account_details ?? array(), $order ) : array(),
		);
		return new \WP_REST_Response( $notes, 200, self::HEADERS );
	}

	/**
	 * The bank accounts that the shop's own confirmation page would show.
	 *
	 * @param mixed     $stored The gateway's accounts.
	 * @param \WC_Order $order  The order.
	 * @return array<int, array<string, string>>
	 */
	private static function accounts( mixed $stored, \WC_Order $order ): array {
		$names    = array(
			'holder'    => 'account_name',
			'bank'      => 'bank_name',
			'number'    => 'account_number',
			'sort_code' => 'sort_code',
			'iban'      => 'iban',
			'bic'       => 'bic',
		);
		$accounts = array();
		// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- WooCommerce's filter.
		foreach ( (array) apply_filters( 'woocommerce_bacs_accounts', $stored, $order->get_id() ) as $account ) {
			$accounts[] = array_map( static fn( string $name ): string => Text::plain( wp_unslash( ( (array) $account )[ $name ] ?? '' ) ), $names );
		}
		return array_values( array_filter( $accounts, static fn( array $account ): bool => '' !== implode( '', $account ) ) );
	}
}
