<?php
/**
 * Allows pages on `localhost`, at any port, to use the Store API.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

/**
 * Adds the request's origin when its host is `localhost`.
 *
 * @param string[] $origins Origins allowed so far.
 * @return string[]
 */
function allow_localhost( array $origins ): array {
	$origin = get_http_origin();
	if ( 'localhost' === wp_parse_url( $origin, PHP_URL_HOST ) ) {
		$origins[] = $origin;
	}
	return $origins;
}

add_filter( 'allowed_http_origins', __NAMESPACE__ . '\allow_localhost' );
