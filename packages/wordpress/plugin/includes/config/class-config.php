<?php
/**
 * What the Store API does not say about a shop.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Config;

use Tillkit\Modules;

defined( 'ABSPATH' ) || exit;

/**
 * The body of GET tillkit/v1/config. Maps are cast to objects, so that an empty one is `{}` in JSON.
 */
final class Config {
	/**
	 * Collects the config.
	 *
	 * @return array<string, mixed>
	 */
	public static function build(): array {
		$config = array(
			'version'       => \Tillkit\VERSION,
			'urls'          => array(
				'cart'     => wc_get_cart_url(),
				'checkout' => wc_get_checkout_url(),
				'account'  => wc_get_page_permalink( 'myaccount' ),
				'terms'    => self::published_url( (int) wc_terms_and_conditions_page_id() ),
				'privacy'  => self::published_url( (int) wc_privacy_policy_page_id() ),
			),
			'tax'           => array(
				'shop' => 'incl' === get_option( 'woocommerce_tax_display_shop' ) ? 'incl' : 'excl',
				'cart' => 'incl' === get_option( 'woocommerce_tax_display_cart' ) ? 'incl' : 'excl',
			),
			'free_shipping' => Free_Shipping::thresholds(),
			'countries'     => Countries::lists(),
			'gateways'      => Checkout::gateways(),
			'checkout'      => Checkout::describe(),
			'swatches'      => Swatches::all(),
			'modules'       => Modules::config(),
		);
		/**
		 * Filters the public config. It is cached and shared: add nothing secret or personal.
		 *
		 * @param array<string, mixed> $config See docs/plugin-api.md.
		 */
		$config = (array) apply_filters( 'tillkit_config', $config );

		$config['swatches'] = self::map_of_maps( $config['swatches'] ?? array() );
		$config['modules']  = self::map_of_maps( $config['modules'] ?? array() );
		return $config;
	}

	/**
	 * Makes two levels objects in JSON, even when they are empty or their keys are 0, 1, 2.
	 *
	 * @param mixed $maps Arrays by name.
	 */
	private static function map_of_maps( mixed $maps ): object {
		return (object) array_map( static fn( mixed $map ): object => (object) $map, (array) $maps );
	}

	/**
	 * The address of a page that guests can open, or null.
	 *
	 * @param int $id The page, or 0.
	 */
	private static function published_url( int $id ): ?string {
		return $id > 0 && 'publish' === get_post_status( $id ) ? (string) get_permalink( $id ) : null;
	}
}
