<?php
/**
 * The amounts from which shipping is free.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Config;

defined( 'ABSPATH' ) || exit;

/**
 * Reads the "Free shipping" methods of the shipping zones.
 */
final class Free_Shipping {
	/**
	 * The threshold at the shop's own address, and in each country that has one, in major units.
	 *
	 * @return array{default: float|null, countries: object}
	 */
	public static function thresholds(): array {
		$countries = WC()->countries;
		$open      = array_keys( $countries->get_shipping_countries() );
		$found     = array();
		// The first zone that matches wins. Asking WooCommerce would take a query for each country.
		foreach ( array( ...array_keys( \WC_Shipping_Zones::get_zones() ), 0 ) as $id ) {
			$zone    = new \WC_Shipping_Zone( $id );
			$covered = self::whole_countries( $zone, $open );
			$found  += array_fill_keys( $covered, self::threshold( $zone ) );
			$open    = array_diff( $open, $covered );
		}
		$base = array(
			'country'  => $countries->get_base_country(),
			'state'    => $countries->get_base_state(),
			'postcode' => $countries->get_base_postcode(),
		);
		return array(
			'default'   => wc_shipping_enabled() ? self::threshold( \WC_Shipping_Zones::get_zone_matching_package( array( 'destination' => $base ) ) ) : null,
			'countries' => (object) array_filter( $found, 'is_float' ),
		);
	}

	/**
	 * The countries that a zone covers whatever the state and postcode.
	 *
	 * @param \WC_Shipping_Zone $zone  The zone.
	 * @param string[]          $codes The countries to choose from.
	 * @return string[]
	 */
	private static function whole_countries( \WC_Shipping_Zone $zone, array $codes ): array {
		$locations = $zone->get_zone_locations();
		$covered   = array();
		foreach ( $locations as $location ) {
			if ( 'postcode' === $location->type ) {
				return array();
			}
			if ( 'country' === $location->type ) {
				$covered[] = $location->code;
			} elseif ( 'continent' === $location->type ) {
				array_push( $covered, ...( WC()->countries->get_continents()[ $location->code ]['countries'] ?? array() ) );
			}
		}
		return $locations ? array_intersect( $codes, $covered ) : $codes;
	}

	/**
	 * The least that ships free in a zone without a coupon, or null.
	 *
	 * @param \WC_Shipping_Zone $zone The zone.
	 */
	private static function threshold( \WC_Shipping_Zone $zone ): ?float {
		$amounts = array();
		foreach ( $zone->get_shipping_methods( true ) as $method ) {
			if ( $method instanceof \WC_Shipping_Free_Shipping && ! in_array( $method->requires, array( 'coupon', 'both' ), true ) ) {
				$amounts[] = $method->requires ? (float) wc_format_decimal( $method->min_amount ) : 0.0;
			}
		}
		return $amounts ? min( $amounts ) : null;
	}
}
