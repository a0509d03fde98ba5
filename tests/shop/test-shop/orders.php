<?php
/**
 * GET test-shop/v1/orders?email=: the orders placed under a billing email, oldest first.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

/**
 * What a test may want to know of an order. Amounts are in minor units.
 *
 * @param \WC_Order $order The order.
 * @return array<string, mixed>
 */
function describe_order( \WC_Order $order ): array {
	$minor = static fn( mixed $amount ): int => (int) round( (float) $amount * 10 ** wc_get_price_decimals() );
	return array(
		'id'             => $order->get_id(),
		'key'            => $order->get_order_key(),
		'status'         => $order->get_status(),
		'customer_id'    => $order->get_customer_id(),
		'payment_method' => $order->get_payment_method(),
		'billing'        => $order->get_address( 'billing' ),
		'shipping'       => $order->get_address( 'shipping' ),
		'note'           => $order->get_customer_note(),
		'meta'           => (object) wp_list_pluck( $order->get_meta_data(), 'value', 'key' ),
		'totals'         => array(
			'total'    => $minor( $order->get_total() ),
			'shipping' => $minor( $order->get_shipping_total() ),
			'fees'     => $minor( $order->get_total_fees() ),
			'tax'      => $minor( $order->get_total_tax() ),
		),
	);
}

/**
 * Lists the orders. Drafts are not orders yet.
 *
 * @param \WP_REST_Request $request The request.
 * @return array<int, array<string, mixed>>
 */
function list_orders( \WP_REST_Request $request ): array {
	$query = array(
		'billing_email' => $request['email'],
		'status'        => array_diff( array_keys( wc_get_order_statuses() ), array( 'wc-checkout-draft' ) ),
		'limit'         => -1,
		'orderby'       => 'ID',
		'order'         => 'ASC',
	);
	return array_map( __NAMESPACE__ . '\describe_order', (array) wc_get_orders( $query ) );
}

add_route(
	'GET',
	'/orders',
	__NAMESPACE__ . '\list_orders',
	array(
		'email' => array(
			'type'     => 'string',
			'required' => true,
		),
	)
);
