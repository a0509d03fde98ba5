<?php
/**
 * The quantity limits of shop.json.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

/**
 * Applies one kind of limit to the products that have it.
 *
 * @param string $hook The Store API's name for the limit.
 * @param string $key  Its name in shop.json.
 */
function apply_quantity_limit( string $hook, string $key ): void {
	add_filter(
		"woocommerce_store_api_product_quantity_$hook",
		static function ( mixed $value, \WC_Product $product ) use ( $key ): mixed {
			static $limits;
			$limits ??= array_column( shop_list( 'products' ), 'quantity', 'id' );
			return $limits[ $product->get_id() ][ $key ] ?? $value;
		},
		10,
		2
	);
}

apply_quantity_limit( 'minimum', 'min' );
apply_quantity_limit( 'maximum', 'max' );
apply_quantity_limit( 'multiple_of', 'step' );
