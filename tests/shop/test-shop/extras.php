<?php
/**
 * Cookie `test_shop_extras=1`: a fee and item data, as extensions add them.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

const ENGRAVED_PRODUCT = 103;

/**
 * Adds a taxable fee.
 *
 * @param \WC_Cart $cart The visitor's cart.
 */
function add_gift_wrap( \WC_Cart $cart ): void {
	$cart->add_fee( 'Gift wrap & card', 2.5, true );
}

/**
 * Adds an engraving to one product's lines. Item data is HTML, so the text is escaped.
 *
 * @param array<int, array<string, string>> $data Item data so far.
 * @param array<string, mixed>              $line The cart line.
 * @return array<int, array<string, string>>
 */
function add_engraving( array $data, array $line ): array {
	if ( ENGRAVED_PRODUCT === $line['product_id'] ) {
		$data[] = array(
			'key'   => 'Engraving',
			'value' => esc_html( 'For <you> & me' ),
		);
	}
	return $data;
}

if ( '1' === visitor_switch( 'extras' ) ) {
	add_action( 'woocommerce_cart_calculate_fees', __NAMESPACE__ . '\add_gift_wrap' );
	add_filter( 'woocommerce_get_item_data', __NAMESPACE__ . '\add_engraving', 10, 2 );
}
