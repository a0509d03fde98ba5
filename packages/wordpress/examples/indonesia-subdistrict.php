<?php
/**
 * Plugin Name:      Subdistricts for Indonesia
 * Description:      An example for Tillkit: a required, searchable select that changes the cost of shipping.
 * Requires Plugins: woocommerce
 * License:          MIT
 *
 * @package Tillkit\Examples
 */

declare( strict_types = 1 );

namespace Tillkit\Examples\Subdistrict;

defined( 'ABSPATH' ) || exit;

// Name, province and surcharge. A real extension would ask its own table, or a courier.
const SUBDISTRICTS = array(
	'menteng'        => array( 'Menteng', 'JK', 0 ),
	'kebayoran-baru' => array( 'Kebayoran Baru', 'JK', 2 ),
	'seribu-utara'   => array( 'Kepulauan Seribu Utara', 'JK', 12 ),
	'coblong'        => array( 'Coblong', 'JB', 3 ),
	'lembang'        => array( 'Lembang', 'JB', 4 ),
	'ubud'           => array( 'Ubud', 'BA', 6 ),
	'nusa-penida'    => array( 'Nusa Penida', 'BA', 14 ),
);

/**
 * Finds subdistricts in the chosen province. Tillkit checks a value by searching for it, so codes match too.
 *
 * @param string                $text    What was typed, or a code.
 * @param array<string, string> $address The country, and the fields in `tillkit_depends_on`.
 * @return array<string, string> Names by code.
 */
function search( string $text, array $address ): array {
	$found = array();
	foreach ( SUBDISTRICTS as $code => list( $name, $province ) ) {
		if ( in_array( $address['state'] ?? '', array( '', $province ), true ) && ( $code === $text || false !== stripos( $name, $text ) ) ) {
			$found[ $code ] = $name;
		}
	}
	return $found;
}

/**
 * Adds the field to Indonesian addresses. It is saved as `_billing_subdistrict` and `_shipping_subdistrict`.
 *
 * @param array<string, mixed> $fields  One address's fields.
 * @param string               $country Its country.
 * @return array<string, mixed>
 */
function add_field( array $fields, string $country ): array {
	if ( 'ID' === $country ) {
		$section = 'woocommerce_billing_fields' === current_filter() ? 'billing' : 'shipping';

		$fields[ "{$section}_subdistrict" ] = array(
			'type'                  => 'select',
			'label'                 => 'Subdistrict',
			'priority'              => 85,
			'required'              => true,
			// WooCommerce's own forms cannot search, and show these.
			'options'               => array( '' => '' ) + search( '', array() ),
			'tillkit_search'        => __NAMESPACE__ . '\search',
			'tillkit_depends_on'    => array( 'state' ),
			'tillkit_affects_total' => true,
		);
	}
	return $fields;
}

/**
 * Adds the surcharge to flat rates. Tillkit has WooCommerce work the rates out again when the value changes.
 *
 * @param array<string, \WC_Shipping_Rate> $rates One package's rates.
 * @return array<string, \WC_Shipping_Rate>
 */
function add_surcharge( array $rates ): array {
	$code = function_exists( 'tillkit_field_value' ) ? tillkit_field_value( 'shipping_subdistrict' ) : null;
	foreach ( $code ? $rates : array() as $rate ) {
		if ( 'flat_rate' === $rate->get_method_id() ) {
			$cost = (float) $rate->get_cost() + SUBDISTRICTS[ $code ][2];
			$rate->set_cost( (string) $cost );
			if ( $rate->get_taxes() ) {
				$rate->set_taxes( \WC_Tax::calc_shipping_tax( $cost, \WC_Tax::get_shipping_tax_rates() ) );
			}
		}
	}
	return $rates;
}

add_filter( 'woocommerce_billing_fields', __NAMESPACE__ . '\add_field', 10, 2 );
add_filter( 'woocommerce_shipping_fields', __NAMESPACE__ . '\add_field', 10, 2 );
add_filter( 'woocommerce_package_rates', __NAMESPACE__ . '\add_surcharge' );
