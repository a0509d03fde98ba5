<?php
/**
 * POST test-shop/v1/pages: publishes HTML, untouched, inside the theme.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

// A type of its own keeps these pages out of the theme's navigation.
const PAGE_TYPE = 'test_shop_page';

/**
 * Registers the post type. Its URLs use a query variable, so no rewrite rules need flushing.
 */
function register_page_type(): void {
	register_post_type(
		PAGE_TYPE,
		array(
			'publicly_queryable' => true,
			'rewrite'            => false,
		)
	);
}

/**
 * Publishes a page, or finds the one that already holds the same HTML.
 *
 * @param \WP_REST_Request $request Holds `html`.
 * @return array{url: string}|\WP_Error
 */
function publish_page( \WP_REST_Request $request ): array|\WP_Error {
	$slug = md5( $request['html'] );
	$page = get_page_by_path( $slug, OBJECT, array( PAGE_TYPE ) );
	if ( ! $page ) {
		remove_all_filters( 'content_save_pre' );
		$page = wp_insert_post(
			array(
				'post_type'    => PAGE_TYPE,
				'post_status'  => 'publish',
				'post_name'    => $slug,
				'post_title'   => 'Test page',
				'post_content' => wp_slash( $request['html'] ),
			),
			true
		);
	}
	return is_wp_error( $page ) ? $page : array( 'url' => get_permalink( $page ) );
}

/**
 * Shows the post with the theme's page template, and with nothing rewritten but blocks and shortcodes.
 */
function show_untouched(): void {
	add_filter( 'single_template_hierarchy', static fn(): array => array( 'page.php' ) );
	add_filter( 'run_wptexturize', '__return_false' );
	remove_filter( 'the_content', 'wpautop' );
	override_options( array( 'use_smilies' => '0' ) );
}

add_action( 'init', __NAMESPACE__ . '\register_page_type' );
add_route(
	'POST',
	'/pages',
	__NAMESPACE__ . '\publish_page',
	array(
		'html' => array(
			'type'     => 'string',
			'required' => true,
		),
	)
);

// WordPress reads `run_wptexturize` once, before the query is parsed.
if ( isset( $_GET[ PAGE_TYPE ] ) ) {
	show_untouched();
}
