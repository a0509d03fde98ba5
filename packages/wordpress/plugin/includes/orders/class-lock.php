<?php
/**
 * One checkout request at a time for each shopper.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Orders;

defined( 'ABSPATH' ) || exit;

// phpcs:disable WordPress.DB.DirectDatabaseQuery -- add_option() overwrites, and reads through a cache.

/**
 * A row in the options table, whose unique name lets only one request insert it.
 */
final class Lock {
	private const PREFIX = 'tillkit_ordering_v1_';

	/** Seconds after which a lock's holder counts as dead. */
	private const LIFETIME = 300;

	/** Tenths of a second to wait for the holder. */
	private const PATIENCE = 100;

	/**
	 * Takes the lock until this request ends. False when another request keeps it.
	 *
	 * @param string $shopper The session's id.
	 */
	public static function take( string $shopper ): bool {
		global $wpdb;
		$row = array(
			'option_name'  => self::PREFIX . md5( $shopper ),
			'option_value' => (string) time(),
		);
		$wpdb->query( $wpdb->prepare( "DELETE FROM {$wpdb->options} WHERE option_name LIKE %s AND option_value < %s", $wpdb->esc_like( self::PREFIX ) . '%', (string) ( time() - self::LIFETIME ) ) );
		for ( $waited = 0; $waited < self::PATIENCE; $waited++ ) {
			if ( $wpdb->query( $wpdb->prepare( "INSERT IGNORE INTO {$wpdb->options} (option_name, option_value, autoload) VALUES (%s, %s, 'off')", $row['option_name'], $row['option_value'] ) ) ) {
				// Last of all, because WooCommerce saves the emptied cart at shutdown.
				add_action( 'shutdown', static fn() => self::release( $row ), PHP_INT_MAX );
				return true;
			}
			usleep( 100000 );
		}
		return false;
	}

	/**
	 * Whether a request holds the lock now.
	 *
	 * @param string $shopper The session's id.
	 */
	public static function is_taken( string $shopper ): bool {
		global $wpdb;
		$since = $wpdb->get_var( $wpdb->prepare( "SELECT option_value FROM {$wpdb->options} WHERE option_name = %s", self::PREFIX . md5( $shopper ) ) );
		return (int) $since > time() - self::LIFETIME;
	}

	/**
	 * Deletes the row, unless another request has taken the lock over.
	 *
	 * @param array<string, string> $row Its name and value.
	 */
	private static function release( array $row ): void {
		global $wpdb;
		$wpdb->delete( $wpdb->options, $row );
	}
}
