<?php
/**
 * Tells this site's addresses from others.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Markup;

defined( 'ABSPATH' ) || exit;

/**
 * Keeps authors who may not publish scripts from sending shoppers, or what they type, to another site.
 */
final class Addresses {
	/**
	 * Whether an attribute holds an address. It goes by name, so that new attributes are covered.
	 *
	 * @param string $name The attribute's name.
	 */
	public static function is_address_attribute( string $name ): bool {
		return 1 === preg_match( '/(^|-)(url|action)$/iD', $name );
	}

	/**
	 * Whether an address is certain to stay on this site: a path from the root, a query, a fragment, or a full
	 * address with the site's own origin. Anything that a browser or an element could read in two ways is refused,
	 * such as `shop.example/cart`.
	 *
	 * @param string $url The address, with or without its character references decoded.
	 */
	public static function is_local( string $url ): bool {
		$url = trim( $url, ' ' );
		// Browsers drop tabs and line breaks, and read a backslash as a slash. References, shortcodes and builders'
		// placeholders can turn into a slash later. Dot segments would leave the site's folder.
		if ( preg_match( '~[\x00-\x1f\x7f\\\\]|^[^?#]*([&<\[{]|/(\.|%2e){1,2}([/?#]|$))~i', $url ) ) {
			return false;
		}
		if ( preg_match( '~^[?#]~', $url ) ) {
			return true;
		}
		if ( ! preg_match( '~^(https?://[^/?#]+|(?=/(?!/)))~i', $url, $start ) ) {
			return false;
		}
		$home   = untrailingslashit( (string) get_option( 'home' ) );
		$folder = (string) wp_parse_url( $home, PHP_URL_PATH );
		$origin = substr( $home, 0, strlen( $home ) - strlen( $folder ) );
		return in_array( strtolower( $start[0] ), array( '', strtolower( $origin ), strtolower( set_url_scheme( $origin, 'https' ) ) ), true )
			&& 1 === preg_match( '~^' . preg_quote( $folder, '~' ) . '([/?#]|$)~', substr( $url, strlen( $start[0] ) ) );
	}
}
