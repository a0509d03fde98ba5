<?php
/**
 * Starts the support for placing and showing orders.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Orders;

use Tillkit\Plugin;

defined( 'ABSPATH' ) || exit;

if ( Plugin::has_woocommerce() ) {
	Attempts::start();
	Carried_Address::start();
	add_action( 'rest_api_init', array( Routes::class, 'register' ) );
	add_filter( 'tillkit_config', array( Gateways::class, 'describe' ), 5 );
}
