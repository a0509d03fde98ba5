<?php
/**
 * What the checkout needs to know of each gateway.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Orders;

defined( 'ABSPATH' ) || exit;

/**
 * Adds `redirects` and `settings` to the config's gateways.
 */
final class Gateways {
	/**
	 * Marks the gateways that redirect, and gives Stripe's publishable key.
	 *
	 * @param array<string, mixed> $config The public config.
	 * @return array<string, mixed>
	 */
	public static function describe( array $config ): array {
		/**
		 * Filters the ids of the gateways that ask for nothing in the page and take payment on their own.
		 *
		 * @param string[] $ids PayPal Standard, by default.
		 */
		$redirecting = (array) apply_filters( 'tillkit_redirect_gateways', array( 'paypal' ) );
		foreach ( $config['gateways'] ?? array() as $index => $gateway ) {
			if ( in_array( $gateway['id'], $redirecting, true ) ) {
				$config['gateways'][ $index ]['redirects'] = true;
			}
			$key = 'stripe' === $gateway['id'] ? self::stripe_key() : '';
			if ( '' !== $key ) {
				$config['gateways'][ $index ]['settings'] = array( 'publishable_key' => $key );
			}
		}
		return $config;
	}

	/**
	 * The key for the mode that the gateway is in. A secret key pasted into its field stays private.
	 */
	private static function stripe_key(): string {
		$key = WC()->payment_gateways()->payment_gateways()['stripe']->publishable_key ?? '';
		return is_string( $key ) && preg_match( '/^pk_(live|test)_\w+$/D', $key ) ? $key : '';
	}
}
