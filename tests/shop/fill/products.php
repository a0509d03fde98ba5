<?php
/**
 * Products, variations and reviews.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

/**
 * Reserves the fixed ids of a product and its variations.
 *
 * @param array<string, mixed> $entry The product's entry in shop.json.
 */
function claim_ids( array $entry ): void {
	wp_insert_post(
		array(
			'import_id'   => $entry['id'],
			'post_type'   => 'product',
			'post_title'  => $entry['slug'],
			'post_status' => 'publish',
		)
	);
	foreach ( $entry['variations'] ?? array() as $variation ) {
		wp_insert_post(
			array(
				'import_id'   => $variation['id'],
				'post_type'   => 'product_variation',
				'post_title'  => 'v',
				'post_parent' => $entry['id'],
				'post_status' => 'publish',
			)
		);
	}
}

/**
 * Sets price and stock.
 *
 * @param \WC_Product          $product A product or variation.
 * @param array<string, mixed> $entry   Its entry in shop.json.
 */
function set_price_and_stock( \WC_Product $product, array $entry ): void {
	$product->set_regular_price( $entry['regular_price'] );
	$product->set_sale_price( $entry['sale_price'] ?? '' );
	if ( isset( $entry['stock'] ) ) {
		$product->set_manage_stock( true );
		$product->set_stock_quantity( $entry['stock'] );
		$product->set_backorders( $entry['backorders'] ?? 'no' );
	}
}

/**
 * Fills in a product whose id has been claimed.
 *
 * @param array<string, mixed> $entry Its entry in shop.json.
 */
function create_product( array $entry ): void {
	$product     = wc_get_product_object( $entry['type'], $entry['id'] );
	$images      = array_map( __NAMESPACE__ . '\image_id', $entry['images'] ?? array() );
	$attributes  = $entry['attributes'] ?? array();
	$category_id = static fn( string $slug ): int => term( ucfirst( $slug ), 'product_cat' )->term_id;
	$properties  = array(
		'name'               => $entry['name'],
		'slug'               => $entry['slug'],
		'sku'                => $entry['sku'],
		'short_description'  => $entry['short_description'] ?? null,
		'virtual'            => $entry['virtual'] ?? null,
		'sold_individually'  => $entry['sold_individually'] ?? null,
		'featured'           => $entry['featured'] ?? null,
		'catalog_visibility' => $entry['visibility'] ?? null,
		'product_url'        => $entry['url'] ?? null,
		'button_text'        => $entry['button_text'] ?? null,
		'children'           => $entry['children'] ?? null,
		'cross_sell_ids'     => $entry['cross_sells'] ?? null,
		'image_id'           => $images[0] ?? null,
		'gallery_image_ids'  => array_slice( $images, 1 ),
		'category_ids'       => array_map( $category_id, $entry['categories'] ?? array() ),
	);
	$product->set_props( array_filter( $properties ) );
	set_price_and_stock( $product, $entry );
	$product->set_attributes( array_map( __NAMESPACE__ . '\product_attribute', $attributes, array_keys( $attributes ) ) );
	$product->set_default_attributes( stored_choices( $entry['defaults'] ?? array() ) );
	$product->save();

	foreach ( $entry['variations'] ?? array() as $position => $variation ) {
		create_variation( $variation, $position );
	}
	if ( 'variable' === $entry['type'] ) {
		\WC_Product_Variable::sync( $entry['id'] );
	}
	foreach ( $entry['reviews'] ?? array() as $stars ) {
		create_review( $entry['id'], $stars );
	}
}

/**
 * Fills in a variation whose id has been claimed.
 *
 * @param array<string, mixed> $entry    Its entry in shop.json.
 * @param int                  $position Its place among its parent's variations.
 */
function create_variation( array $entry, int $position ): void {
	$variation = new \WC_Product_Variation( $entry['id'] );
	$variation->set_attributes( stored_choices( $entry['attributes'] ) );
	$variation->set_menu_order( $position );
	$variation->set_image_id( isset( $entry['image'] ) ? image_id( $entry['image'] ) : '' );
	set_price_and_stock( $variation, $entry );
	$variation->save();
}

/**
 * Adds a review.
 *
 * @param int $product_id The product.
 * @param int $stars      From 1 to 5.
 */
function create_review( int $product_id, int $stars ): void {
	wp_insert_comment(
		array(
			'comment_post_ID' => $product_id,
			'comment_type'    => 'review',
			'comment_author'  => 'Test review',
			'comment_content' => "$stars stars.",
			'comment_meta'    => array( 'rating' => $stars ),
		)
	);
	\WC_Comments::clear_transients( $product_id );
}
