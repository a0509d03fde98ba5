<?php
/**
 * Starts the support for file fields.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Uploads;

use Tillkit\Fields\Shopper;
use Tillkit\Plugin;

use const Tillkit\FILE;

defined( 'ABSPATH' ) || exit;

if ( Plugin::has_woocommerce() ) {
	add_action( 'rest_api_init', static fn() => Shopper::add_route( 'POST', 'uploads', array( Pending::class, 'receive' ) ) );
	add_action( 'woocommerce_cart_emptied', array( Pending::class, 'discard' ) );
	add_action( 'woocommerce_guest_session_to_user_id', array( Pending::class, 'hand_over' ), 10, 2 );
	add_action( Pending::CLEAN_UP, array( Pending::class, 'clean_up' ) );
	register_deactivation_hook( FILE, static fn() => as_unschedule_all_actions( Pending::CLEAN_UP ) );

	add_action( 'woocommerce_before_delete_order', array( Order_Files::class, 'delete' ) );
	add_action( 'before_delete_post', static fn( int $id ) => 'shop_order' === get_post_type( $id ) ? Order_Files::delete( $id ) : null );
	add_action( 'woocommerce_privacy_remove_order_personal_data', array( Order_Files::class, 'erase' ) );

	add_action( 'woocommerce_admin_order_data_after_order_details', array( Download::class, 'show_links' ) );
	add_action( 'admin_post_' . Download::ACTION, array( Download::class, 'send' ) );
}
