<?php
/**
 * Makes a checkout request safe to send twice.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Orders;

use Automattic\WooCommerce\StoreApi\Exceptions\RouteException;

defined( 'ABSPATH' ) || exit;

/**
 * Handles `tillkit_attempt` and `tillkit_total` in POST wc/store/v1/checkout. Other checkouts are left alone.
 */
final class Attempts {
	public const KEY = '[0-9a-f]{32}';

	/**
	 * Stands for the shopper in the note that a key has arrived. A session can end, or give way to a sign-in, while
	 * its order is in doubt, and the next one must not be told that the request never came.
	 */
	private const ANYONE = '*';

	/**
	 * Adds the hooks.
	 */
	public static function start(): void {
		add_filter( 'rest_dispatch_request', array( self::class, 'dispatch' ), PHP_INT_MAX, 4 );
		add_action( 'woocommerce_store_api_checkout_update_order_from_request', array( self::class, 'check_total' ), PHP_INT_MAX, 2 );
	}

	/**
	 * Runs the checkout under the shopper's lock, or gives the answer that this key has had.
	 *
	 * @param mixed                $result  Another filter's answer, or null.
	 * @param \WP_REST_Request     $request The request.
	 * @param string               $route   The matched route.
	 * @param array<string, mixed> $handler The route's handler.
	 */
	public static function dispatch( mixed $result, \WP_REST_Request $request, string $route, array $handler ): mixed {
		$key = $request['tillkit_attempt'];
		if ( null !== $result || null === $key || 'POST' !== $request->get_method() || ! preg_match( '~^/wc/store(/v1)?/checkout$~', $route ) ) {
			return $result;
		}
		if ( ! is_string( $key ) || ! preg_match( '/^' . self::KEY . '$/D', $key ) ) {
			return new \WP_Error( 'tillkit_invalid_attempt', __( 'tillkit_attempt must be 32 hexadecimal digits in lower case.', 'tillkit' ), array( 'status' => 400 ) );
		}
		$shopper = Shopper::id( $request );
		if ( '' === $shopper ) {
			return null;
		}
		$open = new \WP_Error( 'tillkit_order_running', __( 'An order for this cart may already be under way.', 'tillkit' ), array( 'status' => 409 ) );
		if ( ! Lock::take( $shopper ) ) {
			return $open;
		}
		$known = self::read( $shopper, $key );
		$reply = $known['reply'] ?? null;
		// With no reply, or a server error, the earlier request broke off, perhaps after the payment.
		if ( $known && ( ! $reply || $reply['status'] >= 500 ) ) {
			return $open;
		}
		if ( $reply && $reply['status'] < 400 ) {
			return new \WP_REST_Response( $reply['body'], $reply['status'], array( 'Cache-Control' => 'no-store' ) );
		}

		self::write( $shopper, $key, null );
		self::write( self::ANYONE, $key, null );
		$response = call_user_func( $handler['callback'], $request );
		$response = is_wp_error( $response ) ? rest_convert_error_to_response( $response ) : $response;
		$reply    = self::summarise( $response instanceof \WP_REST_Response ? $response : new \WP_REST_Response( $response ) );
		// A guest who made an account asks as that customer from now on.
		foreach ( array_unique( array_filter( array( $shopper, (string) get_current_user_id() ) ) ) as $owner ) {
			self::write( $owner, $key, $reply );
		}
		return $response;
	}

	/**
	 * Stops an order whose total is not the one that the shopper saw.
	 *
	 * @param \WC_Order        $order   The order, before payment.
	 * @param \WP_REST_Request $request The request.
	 * @throws RouteException When the totals differ.
	 */
	public static function check_total( \WC_Order $order, \WP_REST_Request $request ): void {
		$shown = $request['tillkit_total'];
		if ( null === $shown || 'POST' !== $request->get_method() ) {
			return;
		}
		$total = (int) round( (float) $order->get_total() * 10 ** wc_get_price_decimals() );
		if ( ! is_scalar( $shown ) || (string) $total !== (string) $shown ) {
			throw new RouteException( 'tillkit_total_changed', esc_html__( 'The total has changed. Check it, then place your order again.', 'tillkit' ), 409, array( 'tillkit_total' => absint( $total ) ) );
		}
	}

	/**
	 * What became of a key: `running`, `none`, `broken`, or `answered` with the reply.
	 *
	 * @param string $shopper The session's id.
	 * @param string $key     The attempt's key.
	 * @return array<string, mixed>
	 */
	public static function look_up( string $shopper, string $key ): array {
		if ( Lock::is_taken( $shopper ) ) {
			return array( 'state' => 'running' );
		}
		$known = self::read( $shopper, $key );
		if ( ! isset( $known['reply'] ) ) {
			return array( 'state' => $known || self::read( self::ANYONE, $key ) ? 'broken' : 'none' );
		}
		return array(
			'state' => 'answered',
			'reply' => $known['reply'],
		);
	}

	/**
	 * The part of a reply that is worth keeping: no addresses and no cart.
	 *
	 * @param \WP_REST_Response $response The checkout's reply.
	 * @return array<string, mixed>
	 */
	private static function summarise( \WP_REST_Response $response ): array {
		$body = (array) json_decode( (string) wp_json_encode( $response->get_data() ), true );
		unset( $body['data']['cart'] );
		return array(
			'status' => $response->get_status(),
			'body'   => wp_array_slice_assoc( $body, array( 'order_id', 'order_key', 'order_number', 'status', 'payment_result', 'code', 'message', 'data' ) ),
		);
	}

	/**
	 * A stored attempt, or an empty array. A damaged one has no reply, like one that broke off.
	 *
	 * @param string $shopper The session's id.
	 * @param string $key     The attempt's key.
	 * @return array<string, mixed>
	 */
	private static function read( string $shopper, string $key ): array {
		$known = get_transient( self::name( $shopper, $key ) );
		if ( false === $known ) {
			return array();
		}
		$reply = is_array( $known ) ? $known['reply'] ?? null : null;
		return array( 'reply' => is_array( $reply ) && is_int( $reply['status'] ?? null ) && is_array( $reply['body'] ?? null ) ? $reply : null );
	}

	/**
	 * Stores an attempt for a day.
	 *
	 * @param string                    $shopper The session's id.
	 * @param string                    $key     The attempt's key.
	 * @param array<string, mixed>|null $reply   Null while it runs.
	 */
	private static function write( string $shopper, string $key, ?array $reply ): void {
		set_transient( self::name( $shopper, $key ), array( 'reply' => $reply ), DAY_IN_SECONDS );
	}

	/**
	 * The transient's name. It holds the session, so a key is of no use to anyone else.
	 *
	 * @param string $shopper The session's id.
	 * @param string $key     The attempt's key.
	 */
	private static function name( string $shopper, string $key ): string {
		return 'tillkit_attempt_v1_' . hash( 'sha256', "$shopper $key" );
	}
}
