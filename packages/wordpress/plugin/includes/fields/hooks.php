<?php
/**
 * Starts the support for the classic checkout's fields.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Fields;

use Tillkit\Plugin;

defined( 'ABSPATH' ) || exit;

if ( Plugin::has_woocommerce() ) {
	require __DIR__ . '/functions.php';
	add_action( 'rest_api_init', array( Routes::class, 'register' ) );
	Current::start();
	Checkout::start();
}
