<?php
/**
 * Cookie `test_shop_gateways=1`: three more gateways, and a bank account.
 *
 * `test_card` declines the card "stolen" and takes any other. `test_redirect` sends the shopper away,
 * and POST test-shop/v1/pay is its webhook. `stripe` answers as the Stripe gateway does, with no Stripe behind it.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

// phpcs:disable WordPress.Security.NonceVerification -- The Store API has checked its own.

/**
 * Pays an order as a gateway's webhook does, leaving the cart alone.
 *
 * @param \WP_REST_Request $request The request, with the order's `id`.
 * @return array{paid: bool}
 */
function pay_order( \WP_REST_Request $request ): array {
	$order = wc_get_order( (int) $request['id'] );
	return array( 'paid' => $order instanceof \WC_Order && $order->payment_complete() );
}

/**
 * What a test gateway answers.
 *
 * @param string    $gateway Its id.
 * @param \WC_Order $order   The order.
 * @return array<string, string>
 */
function take_payment( string $gateway, \WC_Order $order ): array {
	$card     = sanitize_key( $_POST[ 'stripe' === $gateway ? 'wc-stripe-payment-method' : 'card' ] ?? '' );
	$redirect = $order->get_checkout_order_received_url();
	if ( 'test_redirect' === $gateway ) {
		$redirect = home_url( '/?test_pay=' . $order->get_id() );
	} elseif ( 'pm_challenge' === $card ) {
		$redirect = "#wc-stripe-confirm-pi:{$order->get_id()}:pi_1_secret_2:nonce3";
	} elseif ( in_array( $card, array( '', 'stolen' ), true ) ) {
		$order->update_status( 'failed' );
		return array(
			'result'  => 'failure',
			'message' => 'Reported stolen: fraud score 97.',
		);
	} else {
		$order->payment_complete();
	}
	return array(
		'result'   => 'success',
		'redirect' => $redirect,
	);
}

/**
 * Adds the gateways.
 *
 * @param array<mixed> $gateways The shop's own.
 * @return array<mixed>
 */
function add_gateways( array $gateways ): array {
	$titles = array(
		'test_card'     => 'Test card',
		'test_redirect' => 'Test redirect',
		'stripe'        => 'Card',
	);
	foreach ( $titles as $id => $title ) {
		$gateway = new class() extends \WC_Payment_Gateway {
			/**
			 * Where the Stripe gateway keeps it.
			 *
			 * @var string
			 */
			public $publishable_key = 'pk_test_standin';

			/**
			 * Takes the payment.
			 *
			 * @param int $order_id The order.
			 * @return array<string, string>
			 */
			public function process_payment( $order_id ): array {
				return take_payment( $this->id, new \WC_Order( $order_id ) );
			}
		};

		$gateway->id      = $id;
		$gateway->title   = $title;
		$gateway->enabled = 'yes';
		$gateways[]       = $gateway;
	}
	return $gateways;
}

add_route( 'POST', '/pay', __NAMESPACE__ . '\pay_order' );

if ( '1' === visitor_switch( 'gateways' ) ) {
	add_filter( 'woocommerce_payment_gateways', __NAMESPACE__ . '\add_gateways' );
	add_filter( 'tillkit_redirect_gateways', static fn(): array => array( 'test_redirect' ) );
	add_filter(
		'woocommerce_bacs_accounts',
		static fn(): array => array(
			array(
				'account_name' => 'Test Shop & Co',
				'bank_name'    => 'Test Bank',
				'iban'         => 'GB00 TEST 0000 0012 3456 78',
			),
		)
	);
}
