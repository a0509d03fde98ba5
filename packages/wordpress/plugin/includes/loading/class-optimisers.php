<?php
/**
 * Opts out of script optimisers.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Loading;

defined( 'ABSPATH' ) || exit;

/**
 * The autoloader finds its files beside itself, so it must not be moved or joined. Delayed, it would show nothing
 * until the first touch. Filters are used where they exist, because attributes cost bytes on every page.
 */
final class Optimisers {
	public const ATTRIBUTES = array(
		'data-cfasync'       => 'false',  // Cloudflare Rocket Loader.
		'data-jetpack-boost' => 'ignore',
		'data-no-optimize'   => '1',      // LiteSpeed Cache and others.
		'data-noptimize'     => '1',      // Autoptimize.
		'nitro-exclude'      => true,     // NitroPack.
	);

	private const PATH = Script::FOLDER . 'tillkit';

	private const LISTS_OF_PATHS = array(
		'flying_press_exclude_from_minify:js',
		'litespeed_optimize_js_excludes',
		'litespeed_optm_gm_js_exc',
		'litespeed_optm_js_defer_exc',
		'perfmatters_defer_js_exclusions',
		'perfmatters_delay_js_exclusions',
		'perfmatters_minify_js_exclusions',
		'rocket_delay_js_exclusions',
		'rocket_exclude_defer_js',
		'wp-optimize-minify-default-exclusions',
	);

	private const LISTS_OF_HANDLES = array( 'sgo_javascript_combine_exclude', 'sgo_js_async_exclude', 'sgo_js_minify_exclude' );

	/**
	 * Adds the filters.
	 */
	public static function opt_out(): void {
		$entries = array_fill_keys( self::LISTS_OF_PATHS, self::PATH ) + array_fill_keys( self::LISTS_OF_HANDLES, Script::HANDLE ) + array(
			'rocket_exclude_js'                   => '(.*)/' . self::PATH . '.js',
			'rocket_rucss_inline_atts_exclusions' => 'tillkit-css',
		);
		foreach ( $entries as $filter => $entry ) {
			add_filter( $filter, static fn( mixed $excluded ): mixed => is_array( $excluded ) ? array_merge( $excluded, array( $entry ) ) : $excluded );
		}
		add_filter(
			'w3tc_minify_js_do_tag_minification',
			static fn( mixed $minify, mixed $tag ): mixed => is_string( $tag ) && str_contains( $tag, self::PATH ) ? false : $minify,
			10,
			2
		);
	}
}
