<?php
/**
 * One field of the classic checkout.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Fields;

use Tillkit\Config\Text;

defined( 'ABSPATH' ) || exit;

/**
 * Reads the array that an extension wrote, which may leave out anything.
 */
final class Field {
	private const ADDRESS_KEYS = array( 'first_name', 'last_name', 'company', 'country', 'address_1', 'address_2', 'city', 'state', 'postcode', 'phone' );
	private const TYPES        = array( 'email', 'tel', 'number', 'textarea', 'select', 'radio', 'checkbox', 'date', 'hidden', 'file' );

	/**
	 * The name in Tillkit's form: the Store API's for a core address field, else the classic one.
	 *
	 * @var string
	 */
	public string $name;

	/**
	 * False for a field that the Store API carries itself.
	 *
	 * @var bool
	 */
	public bool $extra;

	/**
	 * Reads a field.
	 *
	 * @param string               $key     The classic name.
	 * @param string               $section "billing", "shipping" or "order".
	 * @param array<string, mixed> $args    The classic definition.
	 * @param string               $country The country of its address.
	 */
	public function __construct( public string $key, public string $section, public array $args, public string $country ) {
		$short       = str_starts_with( $key, "{$section}_" ) ? substr( $key, strlen( $section ) + 1 ) : '';
		$address     = 'billing_email' === $key || ( 'order' !== $section && in_array( $short, self::ADDRESS_KEYS, true ) );
		$this->name  = $address ? $short : $key;
		$this->extra = ! $address && 'order_comments' !== $key;
	}

	/**
	 * One of Tillkit's types. Any other reads as text.
	 */
	public function type(): string {
		$type = $this->args['type'] ?? 'text';
		if ( is_callable( $this->args['tillkit_search'] ?? null ) ) {
			return 'search';
		}
		if ( in_array( $type, array( 'country', 'state', 'multiselect' ), true ) ) {
			return $this->options() ? 'select' : 'text';
		}
		if ( 'text' === $type && in_array( 'email', (array) ( $this->args['validate'] ?? array() ), true ) ) {
			return 'email';
		}
		return in_array( $type, self::TYPES, true ) ? $type : 'text';
	}

	/**
	 * The label, as text.
	 */
	public function label(): string {
		return Text::plain( $this->args['label'] ?? '' );
	}

	/**
	 * Whether it is never shown, as the state is in a country that has none.
	 */
	public function is_hidden(): bool {
		// WooCommerce leaves a country's `hidden` rules out of the classic fields, and applies them in the browser.
		return ! empty( $this->args['hidden'] )
			|| ( ! $this->extra && 'order' !== $this->section && ! empty( WC()->countries->get_country_locale()[ $this->country ][ $this->name ]['hidden'] ) )
			|| ( 'state' === ( $this->args['type'] ?? '' ) && array() === WC()->countries->get_states( $this->country ) );
	}

	/**
	 * Whether it must be filled in while it is shown.
	 */
	public function is_required(): bool {
		return ! empty( $this->args['required'] ) && ! $this->is_hidden();
	}

	/**
	 * Labels by value, without the empty choice.
	 *
	 * @return array<int|string, mixed>
	 */
	public function options(): array {
		$countries = WC()->countries;
		$options   = match ( $this->args['type'] ?? '' ) {
			'country' => 'shipping_country' === $this->key ? $countries->get_shipping_countries() : $countries->get_allowed_countries(),
			'state' => $countries->get_states( $this->country ),
			default => $this->args['options'] ?? array(),
		};
		return is_array( $options ) ? array_diff_key( $options, array( '' => true ) ) : array();
	}

	/**
	 * Asks the extension for options.
	 *
	 * @param string               $text    What was typed, or a chosen value.
	 * @param array<string, mixed> $context The values of the fields that it depends on, by their names in Tillkit's form.
	 * @return array<int|string, mixed> Labels by value.
	 */
	public function search( string $text, array $context ): array {
		return (array) $this->args['tillkit_search']( $text, array( 'country' => $this->country ) + $context );
	}

	/**
	 * An HTML attribute, given as a key of its own or among `custom_attributes`.
	 *
	 * @param string $name Such as "maxlength".
	 */
	public function attribute( string $name ): ?string {
		foreach ( array( $this->args[ $name ] ?? null, $this->args['custom_attributes'][ $name ] ?? null ) as $value ) {
			if ( is_scalar( $value ) && '' !== (string) $value ) {
				return (string) $value;
			}
		}
		return null;
	}

	/**
	 * The most characters that it takes.
	 */
	public function max_length(): int {
		$given = (int) $this->attribute( 'maxlength' );
		return $given > 0 ? $given : ( 'textarea' === $this->type() ? 5000 : 1000 );
	}

	/**
	 * The order's meta key.
	 */
	public function meta_key(): string {
		return preg_match( '/^(billing|shipping)_/', $this->key ) ? "_$this->key" : $this->key;
	}
}
