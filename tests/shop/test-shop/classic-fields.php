<?php
/**
 * Extensions that change the classic checkout's fields, for a visitor with the `test_shop_fields` cookie.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

/**
 * Changes core fields, and adds some of several types.
 *
 * @param array<string, array<string, mixed>> $fields By section.
 * @return array<string, array<string, mixed>>
 */
function change_classic_fields( array $fields ): array {
	unset( $fields['billing']['billing_last_name'], $fields['shipping']['shipping_last_name'] );
	$fields['billing']['billing_postcode']['required'] = false;
	$fields['billing']['billing_city']['label']        = 'Town &amp; <b>parish</b>';

	$fields['order']['boxes']    = array(
		'type'              => 'number',
		'label'             => 'Boxes',
		'custom_attributes' => array(
			'min'  => 1,
			'max'  => 10,
			'step' => 1,
		),
	);
	$fields['order']['deliver']  = array(
		'type'  => 'date',
		'label' => 'Deliver on',
	);
	$fields['order']['referrer'] = array(
		'label'    => 'Referred by',
		'validate' => array( 'email' ),
	);
	return $fields;
}

/**
 * Adds a required field to both addresses.
 *
 * @param array<string, mixed> $fields Without prefixes.
 * @return array<string, mixed>
 */
function add_floor_field( array $fields ): array {
	$fields['floor'] = array(
		'label'     => 'Floor',
		'required'  => true,
		'maxlength' => 5,
		'priority'  => 65,
	);
	return $fields;
}

/**
 * Saves a field the way older extensions do.
 *
 * @param int $order_id The order.
 */
function save_posted_floor( int $order_id ): void {
	$order = wc_get_order( $order_id );
	$order->update_meta_data( 'posted_floor', sanitize_text_field( wp_unslash( $_POST['billing_floor'] ?? '' ) ) );
	$order->save();
}

/**
 * Adds a file field.
 *
 * @param array<string, array<string, mixed>> $fields By section.
 * @return array<string, array<string, mixed>>
 */
function add_file_field( array $fields ): array {
	$fields['order']['artwork'] = array(
		'type'             => 'file',
		'label'            => 'Artwork',
		'tillkit_accept'   => array( '.png', '.pdf' ),
		'tillkit_max_size' => 100 * KB_IN_BYTES,
	);
	return $fields;
}

/**
 * Writes to the session whenever the form is built, and shows how often that was kept.
 *
 * @param array<string, array<string, mixed>> $fields By section.
 * @return array<string, array<string, mixed>>
 */
function add_counter_field( array $fields ): array {
	WC()->session->set( 'test_shop_forms', (int) WC()->session->get( 'test_shop_forms' ) + 1 );
	$fields['order']['counter'] = array( 'label' => 'Built ' . WC()->session->get( 'test_shop_forms' ) );
	return $fields;
}

/**
 * Makes one of the shopper's files older, runs the clean-up, and says what is left of it.
 *
 * @param \WP_REST_Request $request With the file's `id` and its age in `hours`.
 * @return array<string, mixed>
 */
function age_upload( \WP_REST_Request $request ): array {
	$find = static fn(): array => (array) glob( wp_upload_dir()['basedir'] . '/tillkit-private/pending/*-' . wp_hash( "tillkit file {$request['id']}" ) . '.bin' );
	foreach ( $find() as $path ) {
		touch( $path, time() - (int) $request['hours'] * HOUR_IN_SECONDS );
	}
	do_action( 'tillkit_clean_up_uploads' );
	return array(
		'urls'      => str_replace( wp_upload_dir()['basedir'], wp_upload_dir()['baseurl'], $find() ),
		'scheduled' => as_has_scheduled_action( 'tillkit_clean_up_uploads' ),
	);
}

/**
 * An order's plain meta and its count of files on disk, before or after deleting it.
 *
 * @param \WP_REST_Request $request With the order's `id`, and `delete`.
 * @return array<string, mixed>
 */
function describe_order_fields( \WP_REST_Request $request ): array {
	$order = wc_get_order( (int) $request['id'] );
	$facts = array(
		'meta'   => wp_list_pluck( $order->get_meta_data(), 'value', 'key' ),
		'total'  => $order->get_total(),
		'screen' => $order->get_edit_order_url(),
	);
	if ( $request['delete'] ) {
		$order->delete( true );
	}
	return $facts + array( 'files' => count( (array) glob( wp_upload_dir()['basedir'] . '/tillkit-private/orders/' . (int) $request['id'] . '-*' ) ) );
}

/**
 * Loads the extensions that the cookie names, joined by hyphens.
 */
function load_field_extensions(): void {
	$wanted   = explode( '-', visitor_switch( 'fields' ) );
	$examples = array(
		'urgent'      => 'urgent-order',
		'subdistrict' => 'indonesia-subdistrict',
	);
	foreach ( array_intersect_key( $examples, array_flip( $wanted ) ) as $file ) {
		require_once dirname( __DIR__, 3 ) . "/packages/wordpress/examples/$file.php";
	}
	if ( in_array( 'changed', $wanted, true ) ) {
		add_filter( 'woocommerce_checkout_fields', __NAMESPACE__ . '\change_classic_fields' );
		add_filter( 'woocommerce_default_address_fields', __NAMESPACE__ . '\add_floor_field' );
		add_action( 'woocommerce_checkout_update_order_meta', __NAMESPACE__ . '\save_posted_floor' );
	}
	if ( in_array( 'file', $wanted, true ) ) {
		add_filter( 'woocommerce_checkout_fields', __NAMESPACE__ . '\add_file_field' );
	}
	if ( in_array( 'counted', $wanted, true ) ) {
		add_filter( 'woocommerce_checkout_fields', __NAMESPACE__ . '\add_counter_field' );
	}
	if ( in_array( 'full', $wanted, true ) ) {
		add_filter( 'tillkit_upload_space', '__return_zero' );
	}
}

load_field_extensions();
add_route( 'POST', 'age-upload', __NAMESPACE__ . '\age_upload' );
add_route( 'POST', 'order-fields', __NAMESPACE__ . '\describe_order_fields' );
