<?php
/**
 * GET tillkit/v1/config and GET tillkit/v1/countries/XX.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Config;

use Tillkit\Plugin;

defined( 'ABSPATH' ) || exit;

/**
 * Public, cacheable answers that are the same for every visitor.
 */
final class Routes {
	private const MAX_AGE = 60;

	/**
	 * Adds the routes.
	 */
	public static function register(): void {
		$routes = array(
			'/config'                          => static fn() => Config::build(),
			'/countries/(?P<code>[A-Za-z]{2})' => static fn( \WP_REST_Request $request ) => Countries::describe( strtoupper( $request->get_url_params()['code'] ) ),
		);
		foreach ( $routes as $path => $build ) {
			register_rest_route(
				Plugin::REST_NAMESPACE,
				$path,
				array(
					'methods'             => 'GET',
					'callback'            => static fn( \WP_REST_Request $request ) => self::answer( $request, $build ),
					'permission_callback' => '__return_true',
				)
			);
		}
	}

	/**
	 * Builds the answer as a guest, so that no filter can put one user's data into a shared cache.
	 *
	 * @param \WP_REST_Request $request The request.
	 * @param callable         $build   Gives the data, or an error.
	 */
	private static function answer( \WP_REST_Request $request, callable $build ): \WP_REST_Response|\WP_Error {
		$user = get_current_user_id();
		wp_set_current_user( 0 );
		try {
			$data = $build( $request );
		} finally {
			wp_set_current_user( $user );
		}
		if ( is_wp_error( $data ) ) {
			return $data;
		}
		$hash = md5( (string) wp_json_encode( $data ) );
		// Servers that compress add `W/` before the tag, or `-gzip` inside it.
		$known = str_contains( (string) $request->get_header( 'If-None-Match' ), $hash );
		return new \WP_REST_Response(
			$known ? null : $data,
			$known ? 304 : 200,
			array(
				'ETag'          => "\"$hash\"",
				'Cache-Control' => 'public, max-age=' . self::MAX_AGE,
			)
		);
	}
}
