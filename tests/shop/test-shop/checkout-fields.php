<?php
/**
 * The additional checkout fields of shop.json.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

/**
 * Registers every field.
 */
function register_checkout_fields(): void {
	foreach ( shop_list( 'additional_fields' ) as $field ) {
		woocommerce_register_additional_checkout_field( $field );
	}
}

add_action( 'woocommerce_init', __NAMESPACE__ . '\register_checkout_fields' );
