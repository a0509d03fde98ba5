<?php
/**
 * Starts the config routes and the swatch colour field.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Config;

use Tillkit\Plugin;

defined( 'ABSPATH' ) || exit;

if ( Plugin::has_woocommerce() ) {
	add_action( 'rest_api_init', array( Routes::class, 'register' ) );
	add_action( 'admin_init', array( Swatch_Field::class, 'start' ) );
}
