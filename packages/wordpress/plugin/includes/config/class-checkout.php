<?php
/**
 * The checkout part of the config.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Config;

use Automattic\WooCommerce\Blocks\Domain\Services\CheckoutFields;
use Automattic\WooCommerce\Blocks\Package;

defined( 'ABSPATH' ) || exit;

/**
 * Copies named values only: gateways and fields also hold keys and callbacks.
 */
final class Checkout {
	/**
	 * The gateways that are switched on, in the owner's order. The cart says which of them it can use.
	 *
	 * @return array<int, array<string, string>>
	 */
	public static function gateways(): array {
		$gateways = array();
		foreach ( WC()->payment_gateways()->payment_gateways() as $gateway ) {
			if ( 'yes' !== $gateway->enabled ) {
				continue;
			}
			try {
				$texts = array( $gateway->get_title(), $gateway->get_description() );
			} catch ( \Throwable ) {
				// Some gateways read the cart here, and this request has none.
				$texts = array( $gateway->title, $gateway->description );
			}
			$gateways[] = array(
				'id'          => (string) $gateway->id,
				'title'       => Text::plain( $texts[0] ),
				'description' => Text::plain( $texts[1] ),
			);
		}
		return $gateways;
	}

	/**
	 * The checkout's settings and additional fields.
	 *
	 * @return array<string, mixed>
	 */
	public static function describe(): array {
		$ship_to = get_option( 'woocommerce_ship_to_destination' );
		$fields  = Package::container()->get( CheckoutFields::class )->get_additional_fields();
		return array(
			'guest'             => ! WC()->checkout()->is_registration_required(),
			'sign_up'           => (bool) WC()->checkout()->is_registration_enabled(),
			'generate_password' => 'yes' === get_option( 'woocommerce_registration_generate_password' ),
			'coupons'           => (bool) wc_coupons_enabled(),
			// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- WooCommerce's filter.
			'notes'             => (bool) apply_filters( 'woocommerce_enable_order_notes_field', 'yes' === get_option( 'woocommerce_enable_order_comments', 'yes' ) ),
			'ship_to'           => in_array( $ship_to, array( 'shipping', 'billing_only' ), true ) ? $ship_to : 'billing',
			'fields'            => array_map( array( self::class, 'field' ), array_values( $fields ) ),
		);
	}

	/**
	 * One additional field.
	 *
	 * @param array<string, mixed> $field As WooCommerce holds it.
	 * @return array<string, mixed>
	 */
	private static function field( array $field ): array {
		$rule = static fn( mixed $value ): array|bool => is_array( $value ) && $value ? $value : (bool) $value;
		return array(
			'id'         => $field['id'],
			'label'      => Text::plain( $field['label'] ),
			'location'   => 'additional' === $field['location'] ? 'order' : $field['location'],
			'type'       => $field['type'],
			'required'   => $rule( $field['required'] ?? false ),
			'hidden'     => $rule( $field['hidden'] ?? false ),
			'options'    => array_map(
				static fn( array $option ): array => array(
					// The shop compares the value as it stands.
					'value' => (string) $option['value'],
					'label' => Text::plain( $option['label'] ),
				),
				array_values( $field['options'] ?? array() )
			),
			'attributes' => (object) array_map(
				static fn( mixed $value ): mixed => is_string( $value ) ? wp_specialchars_decode( $value, ENT_QUOTES ) : $value,
				$field['attributes'] ?? array()
			),
		);
	}
}
