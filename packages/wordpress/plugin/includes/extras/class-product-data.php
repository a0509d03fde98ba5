<?php
/**
 * Tillkit's part of a Store API product.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Extras;

defined( 'ABSPATH' ) || exit;

/**
 * Fills `extensions.tillkit`. WooCommerce keeps one callback for a namespace, so the modules share this one.
 */
final class Product_Data {
	/**
	 * What gives each list, by its name.
	 *
	 * @var array<string, callable>
	 */
	private static array $lists = array();

	/**
	 * Adds a list to every product.
	 *
	 * @param string   $name Its key.
	 * @param callable $read Gives the list for a WC_Product.
	 */
	public static function add( string $name, callable $read ): void {
		self::$lists[ $name ] = $read;
		woocommerce_store_api_register_endpoint_data(
			array(
				'endpoint'        => 'product',
				'namespace'       => 'tillkit',
				'data_callback'   => static fn( \WC_Product $product ): array => array_map( static fn( callable $each ): array => $each( $product ), self::$lists ),
				'schema_callback' => static fn(): array => array_fill_keys(
					array_keys( self::$lists ),
					array(
						'type'     => 'array',
						'context'  => array( 'view', 'edit' ),
						'readonly' => true,
					)
				),
			)
		);
	}
}
