<?php
/**
 * Takes a guest's addresses along to the shop's own checkout.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Orders;

defined( 'ABSPATH' ) || exit;

/**
 * `?session=` copies a token's session without its addresses. With `tillkit_address=1` they are put back.
 */
final class Carried_Address {
	/**
	 * Adds the hook. It runs once the session is loaded and before the page is drawn.
	 */
	public static function start(): void {
		add_action( 'wp_loaded', array( self::class, 'restore' ), 5 );
	}

	/**
	 * Copies the addresses from the page's own session, which is the source of this session's source.
	 */
	public static function restore(): void {
		$session = WC()->session;
		// phpcs:ignore WordPress.Security.NonceVerification -- The token in the address is the proof.
		if ( ! isset( $_GET['tillkit_address'], $_GET['session'] ) || ! $session instanceof \WC_Session_Handler || is_user_logged_in() || $session->get( 'customer' ) ) {
			return;
		}
		$source = $session->get( 'previous_customer_id' );
		$copy   = is_string( $source ) ? (array) $session->get_session( $source, array() ) : array();
		$first  = isset( $copy['previous_customer_id'] ) ? (array) $session->get_session( $copy['previous_customer_id'], array() ) : $copy;
		$stored = maybe_unserialize( $first['customer'] ?? '' );
		if ( is_array( $stored ) && empty( $stored['id'] ) ) {
			$session->set( 'customer', $stored );
			( new \WC_Customer_Data_Store_Session() )->read( WC()->customer );
		}
	}
}
