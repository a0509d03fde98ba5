<?php
/**
 * What the other files share.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

/**
 * One list from shop.json, as it was when the shop was filled.
 *
 * @param string $name A top-level key, such as "products".
 * @return array<int, array<string, mixed>>
 */
function shop_list( string $name ): array {
	return get_option( 'test_shop' )[ $name ] ?? array();
}

/**
 * The value of one of this visitor's `test_shop_*` cookies, or an empty string.
 *
 * @param string $name The cookie's name without its prefix.
 */
function visitor_switch( string $name ): string {
	return sanitize_key( $_COOKIE[ "test_shop_$name" ] ?? '' );
}

/**
 * Overrides options for this request, leaving the database alone.
 *
 * @param array<string, string> $options Values by option name.
 */
function override_options( array $options ): void {
	foreach ( $options as $name => $value ) {
		add_filter( "pre_option_$name", static fn(): string => $value );
	}
}

/**
 * Adds a public route under test-shop/v1.
 *
 * @param string                              $method   HTTP method.
 * @param string                              $path     Path below the namespace.
 * @param callable                            $callback Answers the request.
 * @param array<string, array<string, mixed>> $args     Schemas of the parameters.
 */
function add_route( string $method, string $path, callable $callback, array $args = array() ): void {
	$route = array(
		'methods'             => $method,
		'callback'            => $callback,
		'args'                => $args,
		'permission_callback' => '__return_true',
	);
	add_action( 'rest_api_init', static fn(): bool => register_rest_route( 'test-shop/v1', $path, $route ) );
}
