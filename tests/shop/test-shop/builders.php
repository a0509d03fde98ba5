<?php
/**
 * What the tests of shortcodes, blocks and widgets need: posts, a loop, and products that differ for one visitor.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

/**
 * POST test-shop/v1/builder-posts: publishes an ordinary post, which passes kses, wpautop and wptexturize.
 *
 * @param \WP_REST_Request $request Holds `content`, or `widgets` for an Elementor post.
 * @return array{id: int, url: string}
 */
function publish_builder_post( \WP_REST_Request $request ): array {
	$meta = array();
	if ( $request['widgets'] ) {
		$node = static fn( array $data ): array => $data + array(
			'id'       => bin2hex( random_bytes( 4 ) ),
			'elType'   => isset( $data['widgetType'] ) ? 'widget' : 'container',
			'settings' => array(),
			'elements' => array(),
		);
		$meta = array(
			'_elementor_edit_mode'     => 'builder',
			'_elementor_template_type' => 'wp-post',
			'_elementor_data'          => wp_json_encode( array( $node( array( 'elements' => array_map( $node, $request['widgets'] ) ) ) ) ),
		);
	}
	$post = array(
		'post_status'  => 'publish',
		'post_title'   => 'Test post',
		'post_name'    => 'test-' . bin2hex( random_bytes( 6 ) ),
		'post_content' => (string) $request['content'],
		'meta_input'   => $meta,
	);
	$id   = wp_insert_post( wp_slash( $post ) );
	return array(
		'id'  => $id,
		'url' => get_permalink( $id ),
	);
}

/**
 * `[test_shop_loop ids="101,102"]…[/test_shop_loop]`: a classic loop that, like Bricks, replaces `{post_id}`
 * and then runs shortcodes.
 *
 * @param array<string, string> $attributes Holds `ids`.
 * @param string                $template   What to repeat.
 */
function run_loop( array $attributes, string $template ): string {
	$html  = '';
	$query = new \WP_Query(
		array(
			'post_type' => 'product',
			'post__in'  => wp_parse_id_list( $attributes['ids'] ),
			'orderby'   => 'post__in',
		)
	);
	while ( $query->have_posts() ) {
		$query->the_post();
		$html .= '<div>' . do_shortcode( str_replace( '{post_id}', (string) get_the_ID(), $template ) ) . '</div>';
	}
	wp_reset_postdata();
	return $html;
}

/**
 * Cookie `test_shop_product=…`: changes the mug, or its buyer, for this request only.
 */
function alter_mug(): void {
	$switch   = visitor_switch( 'product' );
	$describe = static fn( string $text ) => add_filter( 'woocommerce_product_get_description', static fn(): string => str_replace( '{nonce}', wp_create_nonce(), $text ) );
	$store    = static fn( int $id, array $fields ) => wp_cache_set( $id, (object) ( $fields + get_object_vars( get_post( $id ) ) ), 'posts' );
	match ( $switch ) {
		'draft'    => array( $store( 101, array( 'post_status' => 'draft' ) ), $store( 200, array( 'post_status' => 'draft' ) ) ),
		'password' => array( $store( 101, array( 'post_password' => 'word' ) ), $store( 200, array( 'post_password' => 'word' ) ) ),
		'member'   => add_filter( 'woocommerce_product_get_price', static fn( $price ) => is_user_logged_in() ? '7.77' : $price ),
		'exempt'   => WC()->customer?->set_is_vat_exempt( true ),
		'abroad'   => WC()->customer?->set_shipping_location( 'US', 'CA' ),
		'nonce'    => $describe( '<a href="/?_wpnonce={nonce}">Ask</a>' ),
		'markup'   => add_filter( 'woocommerce_product_get_slug', static fn(): string => '</script><!-- "a" -- b' ),
		'pieces'   => array( add_action( 'woocommerce_after_single_product', static fn() => the_content() ), add_filter( 'the_content', static fn( string $html ): string => $html . '[till_price class="own"][till_product_grid related][till_product product="102"][till_title][/till_product]<till-product product="108">[till_price]</till-product>', 1 ) ),
		default    => null,
	};
}

add_route( 'POST', '/builder-posts', __NAMESPACE__ . '\publish_builder_post' );
add_shortcode( 'test_shop_loop', __NAMESPACE__ . '\run_loop' );
if ( visitor_switch( 'product' ) ) {
	add_action( 'wp_loaded', __NAMESPACE__ . '\alter_mug', 99 );
}
