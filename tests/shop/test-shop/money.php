<?php
/**
 * Cookie `test_shop_money=jpy|eur|kwd`: other currency and tax settings for one visitor.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

const MONEY_SETTINGS = array(
	'jpy' => array(
		'woocommerce_currency'           => 'JPY',
		'woocommerce_price_num_decimals' => '0',
	),
	'eur' => array(
		'woocommerce_currency'           => 'EUR',
		'woocommerce_currency_pos'       => 'right_space',
		'woocommerce_price_decimal_sep'  => ',',
		'woocommerce_price_thousand_sep' => '.',
		'woocommerce_default_country'    => 'DE',
		'woocommerce_prices_include_tax' => 'yes',
		'woocommerce_tax_display_shop'   => 'incl',
		'woocommerce_tax_display_cart'   => 'incl',
	),
	'kwd' => array(
		'woocommerce_currency'           => 'KWD',
		'woocommerce_currency_pos'       => 'right_space',
		'woocommerce_price_num_decimals' => '3',
	),
);

/**
 * Keeps each setting's variation prices apart: WooCommerce caches them, rounded, for all visitors.
 *
 * @param array<int|string, mixed> $parts What the cache key is made of.
 * @return array<int|string, mixed>
 */
function separate_cached_prices( array $parts ): array {
	$parts['test_shop_money'] = visitor_switch( 'money' );
	return $parts;
}

if ( isset( MONEY_SETTINGS[ visitor_switch( 'money' ) ] ) ) {
	override_options( MONEY_SETTINGS[ visitor_switch( 'money' ) ] );
	add_filter( 'woocommerce_get_variation_prices_hash', __NAMESPACE__ . '\separate_cached_prices' );
}
