<?php
/**
 * Plugin Name:      Urgent orders
 * Description:      An example for Tillkit: a checkbox that reveals a select, which adds a fee.
 * Requires Plugins: woocommerce
 * License:          MIT
 *
 * @package Tillkit\Examples
 */

declare( strict_types = 1 );

namespace Tillkit\Examples\Urgent;

defined( 'ABSPATH' ) || exit;

const LEVELS = array(
	'next-day' => array( 'Next day', 5 ),
	'same-day' => array( 'Same day', 15 ),
);

/**
 * Adds the two fields. Tillkit saves them on the order as `urgent` and `urgent_level`.
 *
 * @param array<string, array<string, mixed>> $fields The checkout's fields, by section.
 * @return array<string, array<string, mixed>>
 */
function add_fields( array $fields ): array {
	$fields['order']['urgent']       = array(
		'type'                  => 'checkbox',
		'label'                 => 'This order is urgent',
		'priority'              => 10,
		'tillkit_affects_total' => true,
	);
	$fields['order']['urgent_level'] = array(
		'type'                  => 'select',
		'label'                 => 'How urgent?',
		'priority'              => 20,
		'required'              => true,
		'options'               => array_map( static fn( array $level ): string => "$level[0] (+" . wc_price( $level[1] ) . ')', LEVELS ),
		'tillkit_show_if'       => array( 'urgent' => true ),
		'tillkit_affects_total' => true,
	);
	return $fields;
}

/**
 * Adds the fee. The level has no value while the checkbox hides it.
 *
 * @param \WC_Cart $cart The cart.
 */
function add_fee( \WC_Cart $cart ): void {
	$level = function_exists( 'tillkit_field_value' ) ? tillkit_field_value( 'urgent_level' ) : null;
	if ( $level ) {
		$cart->add_fee( 'Urgent: ' . LEVELS[ $level ][0], LEVELS[ $level ][1] );
	}
}

add_filter( 'woocommerce_checkout_fields', __NAMESPACE__ . '\add_fields' );
add_action( 'woocommerce_cart_calculate_fees', __NAMESPACE__ . '\add_fee' );
