<?php
/**
 * Countries, their states and their address forms.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Config;

defined( 'ABSPATH' ) || exit;

/**
 * The lists in the config, and the body of GET tillkit/v1/countries/XX.
 */
final class Countries {
	private const CORE_FIELDS = array( 'first_name', 'last_name', 'company', 'country', 'address_1', 'address_2', 'city', 'state', 'postcode', 'phone' );

	/**
	 * Where the shop is, sells and ships.
	 *
	 * @return array<string, mixed>
	 */
	public static function lists(): array {
		$selling  = array_map( array( Text::class, 'plain' ), WC()->countries->get_allowed_countries() );
		$shipping = array_map( array( Text::class, 'plain' ), WC()->countries->get_shipping_countries() );
		return array(
			'base'     => WC()->countries->get_base_country(),
			'selling'  => (object) $selling,
			'shipping' => array_diff_key( $selling, $shipping ) || array_diff_key( $shipping, $selling ) ? (object) $shipping : null,
		);
	}

	/**
	 * One country. WooCommerce has address rules only for those that the shop sells or ships to.
	 *
	 * @param string $code Two capital letters.
	 * @return array<string, mixed>|\WP_Error
	 */
	public static function describe( string $code ): array|\WP_Error {
		$countries = WC()->countries;
		$names     = $countries->get_allowed_countries() + $countries->get_shipping_countries();
		if ( ! isset( $names[ $code ] ) ) {
			return new \WP_Error( 'tillkit_unknown_country', __( 'The shop does not sell or ship to a country with that code.', 'tillkit' ), array( 'status' => 404 ) );
		}
		$states = array();
		foreach ( array_filter( (array) $countries->get_states( $code ) ) as $state => $name ) {
			$states[] = array(
				'code' => (string) $state,
				'name' => Text::plain( $name ),
			);
		}
		$formats = $countries->get_address_formats();
		return array(
			'code'   => $code,
			'name'   => Text::plain( $names[ $code ] ),
			'states' => $states ? $states : null,
			'format' => $formats[ $code ] ?? $formats['default'],
			'fields' => self::fields( $code ),
		);
	}

	/**
	 * The core address fields, in order. Those that the shop has switched off everywhere are left out.
	 *
	 * @param string $code The country.
	 * @return array<int, array<string, mixed>>
	 */
	private static function fields( string $code ): array {
		$locales  = WC()->countries->get_country_locale();
		$defaults = $locales['default'];
		// Older versions of WooCommerce keep the phone apart from the address.
		$phone = get_option( 'woocommerce_checkout_phone_field', 'required' );
		if ( 'hidden' !== $phone ) {
			$defaults['phone'] ??= array(
				'label'        => __( 'Phone', 'tillkit' ),
				'required'     => 'required' === $phone,
				'type'         => 'tel',
				'autocomplete' => 'tel',
				'priority'     => 100,
			);
		}
		$fields = array();
		foreach ( array_intersect( self::CORE_FIELDS, array_keys( $defaults ) ) as $id ) {
			$field    = ( $locales[ $code ][ $id ] ?? array() ) + $defaults[ $id ];
			$hidden   = ! empty( $field['hidden'] );
			$fields[] = array(
				'id'           => $id,
				'label'        => Text::plain( $field['label'] ?? '' ),
				'required'     => ! $hidden && ! empty( $field['required'] ),
				'hidden'       => $hidden,
				'priority'     => (int) ( $field['priority'] ?? 0 ),
				'autocomplete' => (string) ( $field['autocomplete'] ?? '' ),
				'type'         => (string) ( $field['type'] ?? 'text' ),
			);
		}
		usort( $fields, static fn( array $a, array $b ): int => $a['priority'] <=> $b['priority'] );
		return $fields;
	}
}
