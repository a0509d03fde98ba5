<?php
/**
 * The values that the cart's total goes by.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Fields;

use Tillkit\Stored;

defined( 'ABSPATH' ) || exit;

/**
 * Keeps values in the session as they were sent, and checks them when they are read: the address or the cart
 * may have changed in between.
 */
final class Current {
	public const NAMESPACE = 'tillkit/fields';

	private const SESSION_KEY = 'tillkit_fields';
	private const MAX_FIELDS  = 200;
	private const MAX_LENGTH  = 1000;

	/**
	 * The last result, by a hash of what it came from.
	 *
	 * @var array<string, array<string, string|bool>>
	 */
	private static array $known = array();

	/**
	 * Adds the hooks.
	 */
	public static function start(): void {
		add_action( 'woocommerce_init', array( self::class, 'register_update' ) );
		add_filter( 'woocommerce_cart_shipping_packages', array( self::class, 'mark_packages' ) );
		add_action( 'woocommerce_cart_emptied', array( self::class, 'forget' ) );
		add_filter( 'pre_render_block', array( self::class, 'forget_for_block' ), 10, 2 );

		// The classic checkout shows the same fields, so an extension needs only one way to read them.
		add_action( 'woocommerce_checkout_update_order_review', static fn( mixed $query ) => self::remember_posted( wp_parse_args( is_string( $query ) ? $query : '' ) ) );
		// phpcs:ignore WordPress.Security.NonceVerification -- WooCommerce has checked it.
		add_action( 'woocommerce_checkout_process', static fn() => self::remember_posted( wp_unslash( $_POST ) ) );
	}

	/**
	 * Takes values at `cart/extensions`, which answers with the new cart.
	 */
	public static function register_update(): void {
		woocommerce_store_api_register_update_callback(
			array(
				'namespace' => self::NAMESPACE,
				'callback'  => static fn( mixed $data ) => self::remember( (array) ( $data['values'] ?? array() ) ),
			)
		);
	}

	/**
	 * Replaces the values.
	 *
	 * @param array<int|string, mixed> $values By classic name.
	 */
	public static function remember( array $values ): void {
		$values = array_filter( $values, static fn( mixed $value ): bool => is_scalar( $value ) && mb_strlen( (string) $value ) <= self::MAX_LENGTH );
		$stored = array(
			'version' => 1,
			'values'  => array_slice( $values, 0, self::MAX_FIELDS, true ),
		);
		WC()->session?->set( self::SESSION_KEY, $values ? $stored : null );
	}

	/**
	 * Replaces the values with those of a whole form, keeping only what the total needs.
	 *
	 * @param array<int|string, mixed> $values By classic name.
	 * @param Form|null                $form   The form, if it is at hand.
	 */
	public static function remember_posted( array $values, ?Form $form = null ): void {
		$country = static fn( string $key ): string => is_string( $values[ $key ] ?? null ) ? $values[ $key ] : '';
		$apart   = ! empty( $values['ship_to_different_address'] );
		if ( ! $form ) {
			$form = new Form( $country( 'billing_country' ), $country( $apart ? 'shipping_country' : 'billing_country' ) );
			// The classic form posts its shipping fields even while they are folded away.
			$values = array_filter( $values, static fn( $key ): bool => $apart || 'shipping' !== ( $form->fields[ $key ]->section ?? '' ), ARRAY_FILTER_USE_KEY );
		}
		self::remember( array_intersect_key( $values, array_filter( $form->fields, static fn( Field $field ): bool => $field->extra && $form->affects_total( $field ) ) ) );
	}

	/**
	 * Drops the values.
	 */
	public static function forget(): void {
		self::remember( array() );
	}

	/**
	 * The block checkout does not show these fields, so it must not charge for them.
	 *
	 * @param mixed                $html  Passed on.
	 * @param array<string, mixed> $block The block that is about to be rendered.
	 */
	public static function forget_for_block( mixed $html, array $block ): mixed {
		if ( 'woocommerce/checkout' === ( $block['blockName'] ?? '' ) && self::entered() ) {
			self::forget();
			WC()->cart?->calculate_totals();
		}
		return $html;
	}

	/**
	 * The values, unchecked.
	 *
	 * @return array<int|string, mixed>
	 */
	public static function entered(): array {
		return Stored::entries( WC()->session?->get( self::SESSION_KEY ), 'values', 'is_scalar' );
	}

	/**
	 * The valid values of the fields that are shown and can change the total.
	 *
	 * @return array<string, string|bool>
	 */
	public static function values(): array {
		$entered = self::entered();
		if ( ! $entered || ! WC()->customer || ! WC()->cart ) {
			return array();
		}
		$hash = md5( (string) wp_json_encode( array( $entered, WC()->customer->get_billing(), WC()->customer->get_shipping(), wp_list_pluck( WC()->cart->get_cart_contents(), 'quantity' ) ) ) );
		if ( ! isset( self::$known[ $hash ] ) ) {
			// Set first, because a filter on the fields may ask for a value.
			self::$known = array( $hash => array() );
			$answers     = new Answers( new Form(), $entered );
			$values      = array();
			foreach ( $answers->form->fields as $field ) {
				if ( $field->extra && ! $answers->is_empty( $field ) && $answers->form->affects_total( $field ) && $answers->shows( $field ) && ! $answers->problem( $field ) ) {
					$values[ $field->key ] = $answers->value( $field );
				}
			}
			self::$known = array( $hash => $values );
		}
		return self::$known[ $hash ];
	}

	/**
	 * WooCommerce reuses a package's rates until the package changes, so the values are made part of it.
	 *
	 * @param mixed $packages The cart's packages.
	 */
	public static function mark_packages( mixed $packages ): mixed {
		$values = self::values();
		return $values && is_array( $packages ) ? array_map( static fn( array $package ): array => array( 'tillkit_fields' => $values ) + $package, $packages ) : $packages;
	}
}
