<?php
/**
 * The module that lets shoppers put values on a cart line.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Options;

use Tillkit\Extras\Product_Data;

defined( 'ABSPATH' ) || exit;

tillkit_register_module(
	'options',
	array(
		'label'       => __( 'Product options', 'tillkit' ),
		'description' => __( 'Asks shoppers for an engraving, a gift note or a choice, and saves it with the order.', 'tillkit' ),
		'settings'    => array( 'options' => Setting::schema() ),
		'boot'        => static function ( array $settings ): void {
			Registry::open( (array) $settings['options'] );
			Product_Data::add( 'options', array( Registry::class, 'offered' ) );
			Form::start();
		},
		'config'      => static fn(): array => array( 'keys' => array_column( Registry::all(), 'key' ) ),
	)
);

// Also while the module is off: values in a cart still reach the order, and new ones are refused, not dropped.
Cart::start();
Order::start();
