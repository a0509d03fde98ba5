<?php
/**
 * Signed links for mails.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Audience;

defined( 'ABSPATH' ) || exit;

/**
 * A link is `?tillkit_link=1.<purpose>.<id>.<expiry>.<signature>`, and shows no address.
 *
 * It has a key of its own, so that unsubscribe links outlive a change of WordPress's salts.
 */
final class Links {
	public const PARAMETER   = 'tillkit_link';
	public const CONFIRM     = 'confirm';
	public const UNSUBSCRIBE = 'unsubscribe';

	/** Seconds for which a confirmation link works. */
	public const LIFETIME = 3 * DAY_IN_SECONDS;

	private const KEY = 'tillkit_audience_key';

	/**
	 * The link that confirms a sign-up.
	 *
	 * @param Subscriber $subscriber The row.
	 * @param int        $lifetime   Seconds from now.
	 */
	public static function confirm( Subscriber $subscriber, int $lifetime = self::LIFETIME ): string {
		return self::url( self::CONFIRM, $subscriber, time() + $lifetime );
	}

	/**
	 * The link that unsubscribes. It never expires.
	 *
	 * @param Subscriber $subscriber The row.
	 */
	public static function unsubscribe( Subscriber $subscriber ): string {
		return self::url( self::UNSUBSCRIBE, $subscriber, 0 );
	}

	/**
	 * What a link stands for. Null when it was altered or its subscriber is gone.
	 *
	 * @param string $token The parameter's value.
	 * @return array{purpose: string, subscriber: Subscriber, expired: bool}|null
	 */
	public static function read( string $token ): ?array {
		if ( ! preg_match( '/^1\.(confirm|unsubscribe)\.(\d{1,18})\.(\d{1,12})\./', $token, $parts ) ) {
			return null;
		}
		$subscriber = Subscribers::get( (int) $parts[2] );
		$expiry     = (int) $parts[3];
		if ( ! $subscriber || ! hash_equals( self::token( $parts[1], $subscriber, $expiry ), $token ) ) {
			return null;
		}
		return array(
			'purpose'    => $parts[1],
			'subscriber' => $subscriber,
			'expired'    => $expiry > 0 && $expiry < time(),
		);
	}

	/**
	 * Builds a link.
	 *
	 * @param string     $purpose    CONFIRM or UNSUBSCRIBE.
	 * @param Subscriber $subscriber The row.
	 * @param int        $expiry     A Unix time, or 0.
	 */
	private static function url( string $purpose, Subscriber $subscriber, int $expiry ): string {
		return add_query_arg( self::PARAMETER, self::token( $purpose, $subscriber, $expiry ), home_url( '/' ) );
	}

	/**
	 * The signature covers the address too, because a database may use a deleted row's id again.
	 *
	 * @param string     $purpose    CONFIRM or UNSUBSCRIBE.
	 * @param Subscriber $subscriber The row.
	 * @param int        $expiry     A Unix time, or 0.
	 */
	private static function token( string $purpose, Subscriber $subscriber, int $expiry ): string {
		$claim = "1.$purpose.$subscriber->id.$expiry";
		return "$claim." . substr( hash_hmac( 'sha256', "$claim $subscriber->email $subscriber->topic $subscriber->product_id", self::key() ), 0, 32 );
	}

	/**
	 * The key, made on first use. add_option() would let a parallel request overwrite it.
	 *
	 * @throws \RuntimeException When it cannot be stored.
	 */
	private static function key(): string {
		global $wpdb;
		$key = get_option( self::KEY );
		if ( ! $key ) {
			Tables::write( "INSERT IGNORE INTO %i (option_name, option_value, autoload) VALUES (%s, %s, 'off')", $wpdb->options, self::KEY, bin2hex( random_bytes( 32 ) ) );
			wp_cache_delete( 'notoptions', 'options' );
			$key = get_option( self::KEY );
		}
		if ( ! $key || ! is_string( $key ) ) {
			throw new \RuntimeException( 'The key for links is damaged, or could not be stored.' );
		}
		return $key;
	}
}
