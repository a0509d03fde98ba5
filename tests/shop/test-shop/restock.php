<?php
/**
 * POST test-shop/v1/restock: puts stock back to the numbers in shop.json.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

/**
 * Resets stock, and frees what unfinished checkouts have reserved.
 *
 * @return array{restocked: int[]}
 */
function restock(): array {
	global $wpdb;
	$wpdb->query( "DELETE FROM {$wpdb->wc_reserved_stock}" );

	$products   = shop_list( 'products' );
	$variations = array_merge( ...array_column( $products, 'variations' ) );
	$stock      = array_column( array_merge( $products, $variations ), 'stock', 'id' );
	foreach ( $stock as $id => $quantity ) {
		wc_update_product_stock( $id, $quantity );
	}
	return array( 'restocked' => array_keys( $stock ) );
}

add_route( 'POST', '/restock', __NAMESPACE__ . '\restock' );
