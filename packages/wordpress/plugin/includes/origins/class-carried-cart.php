<?php
/**
 * Empties a cart on another origin once its copy has been ordered.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Origins;

use Tillkit\Stored;

defined( 'ABSPATH' ) || exit;

/**
 * `?session=` copies a token's session, and the copy names its source in `previous_customer_id`. Tillkit copies
 * twice: the page's own cart, a snapshot of it, then the checkout's.
 *
 * The order remembers its sources until it is paid or on hold, so a declined payment loses nothing.
 */
final class Carried_Cart {
	private const META   = '_tillkit_carried_cart';
	private const MARKER = 'tillkit_carried_order_v1';

	/**
	 * Adds the hooks, for the classic checkout and the block.
	 */
	public static function start(): void {
		add_action( 'woocommerce_checkout_order_processed', static fn( mixed ...$args ) => self::remember( $args[2] ), 10, 3 );
		add_action( 'woocommerce_store_api_checkout_order_processed', array( self::class, 'remember' ) );
		add_action( 'woocommerce_order_status_changed', static fn( mixed ...$args ) => self::settle( $args[3] ), 10, 4 );
	}

	/**
	 * Notes on the order which sessions its cart came from, and how much of each line they are to lose.
	 *
	 * @param \WC_Order $order The order, before payment.
	 */
	public static function remember( \WC_Order $order ): void {
		$source = WC()->session?->get( 'previous_customer_id' );
		if ( ! is_string( $source ) || ! WC()->cart || self::was_ordered( $source ) ) {
			return;
		}
		$data     = (array) maybe_unserialize( self::stored( $source ) );
		$original = $data['previous_customer_id'] ?? null;
		$lines    = wp_list_pluck( WC()->cart->get_cart(), 'quantity' );
		// What the shopper took to the checkout and removed there goes too.
		foreach ( $original ? self::cart_of( $data ) : array() as $key => $line ) {
			$lines[ $key ] = max( $lines[ $key ] ?? 0, $line['quantity'] );
		}
		$carried = array(
			'version'  => 1,
			'sessions' => array_filter( array( $source, $original ) ),
			'lines'    => $lines,
		);
		$order->update_meta_data( self::META, $carried );
		$order->save_meta_data();
		WC()->session->set( self::MARKER, array( $source, $order->get_id() ) );
	}

	/**
	 * Takes the lines out of the sources, once. This may run in a gateway's webhook, with no shopper.
	 *
	 * @param \WC_Order $order An order whose status has changed.
	 */
	public static function settle( \WC_Order $order ): void {
		if ( ! self::is_placed( $order ) ) {
			return;
		}
		$carried = $order->get_meta( self::META );
		if ( ! is_array( $carried ) || 1 !== ( $carried['version'] ?? null ) ) {
			return;
		}
		$order->delete_meta_data( self::META );
		$order->save_meta_data();
		$lines = Stored::entries( $carried, 'lines', static fn( mixed $quantity ): bool => is_numeric( $quantity ) && $quantity > 0 );
		foreach ( Stored::entries( $carried, 'sessions', 'is_scalar' ) as $session ) {
			self::take_out( (string) $session, $lines );
		}
	}

	/**
	 * Whether an order is paid, or waits for an offline payment.
	 *
	 * @param mixed $order An order, or false.
	 */
	private static function is_placed( mixed $order ): bool {
		return $order instanceof \WC_Order && $order->has_status( array( 'on-hold', ...wc_get_is_paid_statuses() ) );
	}

	/**
	 * Whether this copy has been ordered already. Later orders on the shop have nothing to do with its source.
	 *
	 * @param string $source The session that was copied.
	 */
	private static function was_ordered( string $source ): bool {
		$marker = (array) WC()->session->get( self::MARKER );
		return ( $marker[0] ?? null ) === $source && self::is_placed( wc_get_order( $marker[1] ?? 0 ) );
	}

	/**
	 * Lowers a stored cart's quantities. What was added after the copy stays.
	 *
	 * @param string                   $session The session's key.
	 * @param array<string, int|float> $lines   Quantities by line key.
	 */
	private static function take_out( string $session, array $lines ): void {
		global $wpdb;
		$stored = self::stored( $session );
		$data   = maybe_unserialize( $stored );
		if ( ! is_array( $data ) ) {
			return;
		}
		$cart = array();
		foreach ( self::cart_of( $data ) as $key => $line ) {
			$line['quantity'] -= $lines[ $key ] ?? 0;
			if ( $line['quantity'] > 0 ) {
				$cart[ $key ] = $line;
			}
		}
		$data['cart'] = maybe_serialize( $cart );
		unset( $data['cart_totals'], $data['applied_coupons'], $data['coupon_discount_totals'], $data['coupon_discount_tax_totals'], $data['removed_cart_contents'] );
		// Matching the old value leaves alone a cart that the shopper has changed this instant.
		$where = array(
			'session_key'   => $session,
			'session_value' => $stored,
		);
		// phpcs:ignore WordPress.DB.DirectDatabaseQuery -- WooCommerce has no way to write another session.
		$wpdb->update( "{$wpdb->prefix}woocommerce_sessions", array( 'session_value' => maybe_serialize( $data ) ), $where );
		wp_cache_delete( \WC_Cache_Helper::get_cache_prefix( WC_SESSION_CACHE_GROUP ) . $session, WC_SESSION_CACHE_GROUP );
	}

	/**
	 * A session as it is stored, or an empty string.
	 *
	 * @param string $session The session's key.
	 */
	private static function stored( string $session ): string {
		global $wpdb;
		// phpcs:ignore WordPress.DB.DirectDatabaseQuery -- The Store API writes sessions past the cache.
		return (string) $wpdb->get_var( $wpdb->prepare( "SELECT session_value FROM {$wpdb->prefix}woocommerce_sessions WHERE session_key = %s", $session ) );
	}

	/**
	 * The lines in a session's data, by key.
	 *
	 * @param array<mixed> $data The session's data.
	 * @return array<string, array<string, mixed>>
	 */
	private static function cart_of( array $data ): array {
		$cart = maybe_unserialize( $data['cart'] ?? '' );
		return is_array( $cart ) ? $cart : array();
	}
}
