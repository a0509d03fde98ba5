<?php
/**
 * Lets pages on the listed origins use the shop.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Origins;

use Tillkit\Options;
use Tillkit\Plugin;

defined( 'ABSPATH' ) || exit;

/**
 * A listed origin gets the Store API and tillkit/v1, as a guest, and nothing else.
 *
 * It is never added to `allowed_http_origins` for a whole request: that would also open admin-ajax.php to it,
 * with the visitor's cookies.
 */
final class Access {
	private const STORE_NAMESPACE = 'wc/store';

	/**
	 * The request's origin, once it is known to be listed and its cookies are gone.
	 *
	 * @var string|null
	 */
	private static ?string $guest = null;

	/**
	 * Runs before WordPress and WooCommerce read their cookies.
	 */
	public static function start(): void {
		$origin = get_http_origin();
		if ( in_array( $origin, Options::get( 'origins' ), true ) && ! self::is_own( $origin ) && self::may_be_shop_route() ) {
			self::$guest = $origin;
			self::forget_cookies();
		}
		// After the CORS headers of WordPress and WooCommerce.
		add_filter( 'rest_pre_serve_request', array( self::class, 'send_headers' ), 11, 3 );
	}

	/**
	 * Grants a listed origin, and closes tillkit/v1, which WordPress opens to all, to unknown ones.
	 *
	 * @param mixed            $served  Whether the answer has been sent.
	 * @param mixed            $result  The answer.
	 * @param \WP_REST_Request $request The request.
	 */
	public static function send_headers( mixed $served, mixed $result, \WP_REST_Request $request ): mixed { // phpcs:ignore Generic.CodeAnalysis.UnusedFunctionParameter -- The filter's order.
		$route = strtolower( $request->get_route() ) . '/';
		$ours  = str_starts_with( $route, '/' . Plugin::REST_NAMESPACE . '/' );
		if ( headers_sent() || ! ( $ours || str_starts_with( $route, '/' . self::STORE_NAMESPACE . '/' ) ) ) {
			return $served;
		}
		if ( self::$guest ) {
			header( 'Access-Control-Allow-Origin: ' . self::$guest );
		}
		if ( $ours ) {
			header( 'Access-Control-Allow-Headers: Cart-Token, Nonce, If-None-Match', false );
			header( 'Access-Control-Expose-Headers: Cart-Token, ETag', false );
			if ( ! self::$guest && ! is_allowed_http_origin() ) {
				header_remove( 'Access-Control-Allow-Origin' );
			}
		}
		return $served;
	}

	/**
	 * Whether an origin is the shop's own, whose signed-in shoppers must stay signed in.
	 *
	 * @param string $origin The request's origin.
	 */
	private static function is_own( string $origin ): bool {
		$host = sanitize_text_field( wp_unslash( $_SERVER['HTTP_HOST'] ?? '' ) );
		$own  = array( home_url(), site_url(), ( is_ssl() ? 'https://' : 'http://' ) . $host );
		return in_array( $origin, array_map( array( Origin::class, 'read' ), $own ), true );
	}

	/**
	 * The route is not parsed yet, so this goes by the address. A route that it misses is granted nothing.
	 */
	private static function may_be_shop_route(): bool {
		// phpcs:ignore WordPress.Security -- Only compared.
		$places = array( $_SERVER['REQUEST_URI'] ?? '', $_POST['rest_route'] ?? '' );
		$text   = strtolower( rawurldecode( implode( ' ', array_filter( $places, 'is_string' ) ) ) );
		return str_contains( $text, self::STORE_NAMESPACE ) || str_contains( $text, Plugin::REST_NAMESPACE );
	}

	/**
	 * Keeps this request from reading or replacing the visitor's sign-in and cart on the shop itself.
	 */
	private static function forget_cookies(): void {
		// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- WooCommerce's filter.
		$session = apply_filters( 'woocommerce_cookie', 'wp_woocommerce_session_' . COOKIEHASH );
		foreach ( array( AUTH_COOKIE, SECURE_AUTH_COOKIE, LOGGED_IN_COOKIE, $session ) as $name ) {
			unset( $_COOKIE[ $name ] );
		}
		if ( did_action( 'set_current_user' ) ) {
			wp_set_current_user( 0 );
		}
		add_filter( 'send_auth_cookies', '__return_false' );
		add_filter( 'woocommerce_set_cookie_enabled', '__return_false' );
	}
}
