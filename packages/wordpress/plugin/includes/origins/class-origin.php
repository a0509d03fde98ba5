<?php
/**
 * Reads origins as people type them.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Origins;

defined( 'ABSPATH' ) || exit;

/**
 * Turns an address into the exact text that a browser sends as `Origin`.
 */
final class Origin {
	/**
	 * Reads a list. Line breaks, spaces, commas and semicolons all separate.
	 *
	 * @param string $typed The list.
	 * @return array{origins: string[], errors: string[]}
	 */
	public static function read_list( string $typed ): array {
		$origins = array();
		$errors  = array();
		foreach ( (array) preg_split( '/[\s,;\x{a0}\x{200b}\x{feff}]+/u', wp_check_invalid_utf8( $typed, true ), -1, PREG_SPLIT_NO_EMPTY ) as $entry ) {
			$origin = self::read( (string) $entry );
			if ( $origin ) {
				$origins[] = $origin;
			} elseif ( str_contains( (string) $entry, '*' ) ) {
				/* translators: %s: what was typed. */
				$errors[] = sprintf( __( '“%s” has a wildcard. List each site on a line of its own.', 'tillkit' ), $entry );
			} else {
				/* translators: %s: what was typed. */
				$errors[] = sprintf( __( '“%s” is not the address of a site. Write it like https://blog.example.', 'tillkit' ), $entry );
			}
		}
		return array(
			'origins' => array_values( array_unique( $origins ) ),
			'errors'  => $errors,
		);
	}

	/**
	 * Reads one address, or gives null. Without a scheme it means https, or http on the visitor's own machine.
	 *
	 * @param string $typed The address.
	 */
	public static function read( string $typed ): ?string {
		$typed = (string) preg_replace( '/^["\'“”‘’]+|["\'“”‘’]+$/u', '', $typed );
		if ( ! preg_match( '~^(?:(https?)://|//)?(\[[0-9a-f:]+\]|[^/?#:@\[\]]+)(?::(\d{1,5}))?(?:[/?#].*)?$~iD', $typed, $parts ) ) {
			return null;
		}
		$host  = self::host( $parts[2] );
		$local = (bool) preg_match( '/^((.+\.)?localhost|127(\.\d+){3}|\[::1\])$/', (string) $host );
		// A bare word is more likely a slip than a host.
		if ( ! $host || ( ! $parts[1] && ! $local && ! str_contains( $host, '.' ) ) ) {
			return null;
		}
		$guess   = $local ? 'http' : 'https';
		$scheme  = $parts[1] ? strtolower( $parts[1] ) : $guess;
		$default = 'https' === $scheme ? 443 : 80;
		$port    = (int) ( $parts[3] ?? $default );
		if ( $port < 1 || $port > 65535 ) {
			return null;
		}
		return "$scheme://$host" . ( $port === $default ? '' : ":$port" );
	}

	/**
	 * A host in lower-case ASCII, or null.
	 *
	 * @param string $typed A name, or an IP address.
	 */
	private static function host( string $typed ): ?string {
		if ( '[' === $typed[0] ) {
			$address = filter_var( trim( $typed, '[]' ), FILTER_VALIDATE_IP, FILTER_FLAG_IPV6 );
			return $address ? '[' . inet_ntop( (string) inet_pton( $address ) ) . ']' : null;
		}
		$host = function_exists( 'mb_strtolower' ) ? mb_strtolower( $typed ) : strtolower( $typed );
		try {
			$host = \WpOrg\Requests\IdnaEncoder::encode( $host );
		} catch ( \WpOrg\Requests\Exception ) { // @phpstan-ignore catch.neverThrown (It throws for a label that is too long; the stubs do not say so.)
			return null;
		}
		$valid = preg_match( '/(^|\.)\d+$/', $host )
			? filter_var( $host, FILTER_VALIDATE_IP, FILTER_FLAG_IPV4 )
			: preg_match( '/^[a-z0-9_-]+(\.[a-z0-9_-]+)*$/D', $host );
		return $valid ? $host : null;
	}
}
