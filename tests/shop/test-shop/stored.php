<?php
/**
 * POST test-shop/v1/stored: hands each of `values` to the plugin's readers of one stored `format`, and gives what they
 * made of it, or how they failed. POST test-shop/v1/stored-settings saves `value` as the visitor's own settings.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

use Tillkit\Fields;
use Tillkit\Options;
use Tillkit\Uploads;

const STORED_OWNER = 'test-shop-stored';

/**
 * Runs a task while a filter gives a value.
 *
 * @param string   $hook  The filter.
 * @param mixed    $value Its answer.
 * @param callable $task  What to run.
 */
function while_filtered( string $hook, mixed $value, callable $task ): mixed {
	$give = static fn(): mixed => $value;
	add_filter( $hook, $give );
	try {
		return $task();
	} finally {
		remove_filter( $hook, $give );
	}
}

/**
 * An order or an order item, unsaved, with one piece of meta.
 *
 * @param \WC_Data $data  The order or item.
 * @param string   $key   The meta key.
 * @param mixed    $value Its value.
 */
function with_meta( \WC_Data $data, string $key, mixed $value ): \WC_Data {
	$data->add_meta_data( $key, $value );
	return $data;
}

/**
 * How many of three mugs are left in a carried cart once its order is placed.
 *
 * @param mixed $value The order's meta.
 */
function read_carried_cart( mixed $value ): mixed {
	global $wpdb;
	$row = array(
		'session_key'    => STORED_OWNER,
		'session_value'  => maybe_serialize( array( 'cart' => maybe_serialize( array( 'mug' => array( 'quantity' => 3 ) ) ) ) ),
		'session_expiry' => time() + HOUR_IN_SECONDS,
	);
	// phpcs:disable WordPress.DB.DirectDatabaseQuery
	$wpdb->replace( "{$wpdb->prefix}woocommerce_sessions", $row );
	$order = with_meta( new \WC_Order(), '_tillkit_carried_cart', $value );
	$order->set_status( 'on-hold' );
	\Tillkit\Origins\Carried_Cart::settle( $order );
	$left = maybe_unserialize( $wpdb->get_var( $wpdb->prepare( "SELECT session_value FROM {$wpdb->prefix}woocommerce_sessions WHERE session_key = %s", STORED_OWNER ) ) );
	// phpcs:enable
	return maybe_unserialize( $left['cart'] )['mug']['quantity'] ?? 0;
}

/**
 * The text of the links to an order's files.
 *
 * @param mixed $value The order's meta.
 */
function read_files( mixed $value ): string {
	ob_start();
	try {
		Uploads\Download::show_links( with_meta( new \WC_Order(), '_tillkit_files', $value ) );
		return wp_strip_all_tags( (string) ob_get_contents() );
	} finally {
		ob_end_clean();
	}
}

/**
 * The name of a file that was stored and read back, or false if it was refused.
 */
function read_upload_key(): string|false {
	$path = get_temp_dir() . STORED_OWNER;
	return Uploads\Vault::write( $path, 'logo.png', __FILE__ ) ? Uploads\Vault::read( $path )[0] : false;
}

/**
 * Whether saving an order's fields again dropped the one from before.
 *
 * @param mixed $value The order's meta.
 */
function read_field_keys( mixed $value ): bool {
	$order = with_meta( with_meta( new \WC_Order(), '_tillkit_fields', $value ), '_gift', 'yes' );
	while_filtered( 'tillkit_run_classic_checkout_hooks', false, static fn() => Fields\Order::save( $order, new Fields\Answers( new Fields\Form(), array() ) ) );
	return ! $order->meta_exists( '_gift' );
}

/**
 * What the plugin makes of a stored value.
 *
 * @param string $format Which format.
 * @param mixed  $value  The value, as WordPress would hand it over.
 */
function read_stored( string $format, mixed $value ): mixed {
	$key = str_repeat( 'a', 32 );
	if ( 'field values' === $format ) {
		WC()->session->set( 'tillkit_fields', $value );
	}
	return match ( $format ) {
		'attempt'      => while_filtered( 'pre_transient_tillkit_attempt_v1_' . hash( 'sha256', STORED_OWNER . " $key" ), $value, static fn() => \Tillkit\Orders\Attempts::look_up( STORED_OWNER, $key ) ),
		'carried cart' => read_carried_cart( $value ),
		'field keys'   => read_field_keys( $value ),
		'field values' => (object) Fields\Current::entered(),
		'files'        => read_files( $value ),
		'item options' => apply_filters( 'woocommerce_order_again_cart_item_data', array(), with_meta( new \WC_Order_Item_Product(), '_tillkit_options', wp_json_encode( $value ) ), new \WC_Order() )['tillkit_options']['options'] ?? array(), // phpcs:ignore WordPress.NamingConventions, WooCommerce.Commenting
		'line options' => Options\Cart::show( array(), array( 'tillkit_options' => $value ) ),
		'upload key'   => while_filtered( 'pre_option_tillkit_upload_key', $value ? $value : 0, __NAMESPACE__ . '\read_upload_key' ),
		'wishlist'     => while_filtered( 'get_user_option_tillkit_wishlist_v1', $value, static fn() => (object) ( new \Tillkit\Wishlist\Wishlist( 1 ) )->times() ),
	};
}

add_route(
	'POST',
	'/stored',
	static function ( \WP_REST_Request $request ): array {
		wc_load_cart();
		wp_set_current_user( 1 );
		remove_action( 'shutdown', array( WC()->session, 'save_data' ), 20 );
		$read = static function ( mixed $value ) use ( $request ): array {
			try {
				return array( 'result' => read_stored( $request['format'], $value ) );
			} catch ( \Throwable $error ) {
				return array( 'failure' => $error->getMessage() );
			}
		};
		return array_map( $read, $request['values'] );
	}
);

add_route( 'POST', '/stored-settings', static fn( \WP_REST_Request $request ): bool => update_option( 'test_shop_' . agent_key(), $request['value'], false ) );
