<?php
/**
 * What a shopper entered in a form.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Fields;

use Tillkit\Config\Text;
use Tillkit\Uploads\Pending;

defined( 'ABSPATH' ) || exit;

/**
 * Cleans and checks the values. The core fields' are read from the customer.
 */
final class Answers {
	/**
	 * Reads values.
	 *
	 * @param Form                     $form The form.
	 * @param array<int|string, mixed> $sent The extra fields' values by classic name, as they arrived.
	 * @param string                   $note The order's note.
	 */
	public function __construct( public Form $form, private array $sent, private string $note = '' ) {}

	/**
	 * A field's clean value: a boolean for a checkbox, else text.
	 *
	 * @param Field $field The field.
	 */
	public function value( Field $field ): string|bool {
		if ( ! $field->extra ) {
			return 'order_comments' === $field->key ? $this->note : (string) WC()->customer->{"get_$field->key"}();
		}
		$value = $this->raw( $field );
		if ( 'checkbox' === $field->type() ) {
			return in_array( $value, array( true, 1, '1' ), true );
		}
		$text = is_scalar( $value ) ? (string) $value : '';
		if ( in_array( $field->type(), array( 'select', 'radio' ), true ) && isset( $field->options()[ $text ] ) ) {
			return $text;
		}
		return 'textarea' === $field->type() ? sanitize_textarea_field( $text ) : sanitize_text_field( $text );
	}

	/**
	 * Whether the shopper is asked for a field. A hidden field counts as empty in the conditions of others.
	 *
	 * @param Field    $field The field.
	 * @param string[] $seen  Guards against a circle.
	 */
	public function shows( Field $field, array $seen = array() ): bool {
		if ( $field->is_hidden() || in_array( $field->key, $seen, true ) || ( 'shipping' === $field->section && ! WC()->cart->needs_shipping() ) ) {
			return false;
		}
		foreach ( $this->form->conditions( $field ) as list( $other, $wanted ) ) {
			$value = $this->shows( $other, array( ...$seen, $field->key ) ) ? $this->value( $other ) : ( is_bool( $wanted ) ? false : '' );
			if ( $value !== $wanted ) {
				return false;
			}
		}
		return true;
	}

	/**
	 * Whether a field has no value.
	 *
	 * @param Field $field The field.
	 */
	public function is_empty( Field $field ): bool {
		return in_array( $this->value( $field ), array( '', false ), true );
	}

	/**
	 * What is wrong with a field that is shown, as text for the shopper.
	 *
	 * @param Field $field The field.
	 */
	public function problem( Field $field ): ?string {
		$value = $this->value( $field );
		if ( $this->is_empty( $field ) ) {
			// With one address for both, the shopper never sees the shipping form.
			$asked = 'shipping' !== $field->section || ! wc_ship_to_billing_address_only();
			/* translators: %s: a field's label. */
			return $asked && $field->is_required() ? sprintf( __( '%s is needed for this order.', 'tillkit' ), $field->label() ) : null;
		}
		if ( is_string( $value ) && mb_strlen( $value ) > $field->max_length() ) {
			/* translators: 1: a field's label, 2: a number. */
			return sprintf( __( '%1$s can have %2$d characters at most.', 'tillkit' ), $field->label(), $field->max_length() );
		}
		if ( 'file' === $field->type() && ! Pending::find( $field, (string) $value ) ) {
			/* translators: %s: a field's label. */
			return sprintf( __( '%s: we no longer have this file. Please choose it again.', 'tillkit' ), $field->label() );
		}
		// WooCommerce checks the form of its own fields.
		if ( $field->extra && is_string( $value ) && ! $this->fits( $field, $value ) ) {
			/* translators: %s: a field's label. */
			return sprintf( __( '%s cannot have this value. Please check it.', 'tillkit' ), $field->label() );
		}
		$check   = $field->args['tillkit_validate'] ?? null;
		$message = is_callable( $check ) ? $check( $value ) : null;
		return is_string( $message ) && '' !== $message ? Text::plain( $message ) : null;
	}

	/**
	 * The values that a field's options depend on.
	 *
	 * @param Field $field The field.
	 * @return array<string, string|bool>
	 */
	public function context( Field $field ): array {
		$context = array();
		foreach ( $this->form->dependencies( $field ) as $other ) {
			$context[ $other->name ] = $this->value( $other );
		}
		return $context;
	}

	/**
	 * The value as sent. Where one address serves as both, its extra fields may have been sent only once.
	 *
	 * @param Field $field The field.
	 */
	private function raw( Field $field ): mixed {
		if ( isset( $this->sent[ $field->key ] ) || 'order' === $field->section ) {
			return $this->sent[ $field->key ] ?? null;
		}
		foreach ( array( 'country', 'state', 'city', 'postcode', 'address_1' ) as $part ) {
			if ( WC()->customer->{"get_billing_$part"}() !== WC()->customer->{"get_shipping_$part"}() ) {
				return null;
			}
		}
		return $this->sent[ preg_replace( "/^{$field->section}_/", 'billing' === $field->section ? 'shipping_' : 'billing_', $field->key ) ] ?? null;
	}

	/**
	 * Whether text suits a field's type, options and limits.
	 *
	 * @param Field  $field The field.
	 * @param string $value Not empty.
	 */
	private function fits( Field $field, string $value ): bool {
		$pattern = $field->attribute( 'pattern' );
		// phpcs:ignore WordPress.PHP.NoSilencedErrors -- A pattern that only browsers can read is left to them.
		if ( null !== $pattern && 0 === @preg_match( "\x01^(?:$pattern)$\x01uD", $value ) ) {
			return false;
		}
		$formats = (array) ( $field->args['validate'] ?? array() );
		if ( in_array( 'postcode', $formats, true ) && ! \WC_Validation::is_postcode( wc_format_postcode( $value, $field->country ), $field->country ) ) {
			return false;
		}
		return match ( in_array( 'phone', $formats, true ) ? 'tel' : $field->type() ) {
			'select', 'radio' => isset( $field->options()[ $value ] ),
			'search' => isset( $field->search( $value, $this->context( $field ) )[ $value ] ),
			'email' => (bool) is_email( $value ),
			'tel' => \WC_Validation::is_phone( $value ),
			'number' => is_numeric( $value ) && is_finite( (float) $value ) && self::in_range( $field, $value ) && self::on_step( $field, (float) $value ),
			'date' => preg_match( '/^(\d{4})-(\d\d)-(\d\d)$/D', $value, $day ) && checkdate( (int) $day[2], (int) $day[3], (int) $day[1] ) && self::in_range( $field, $value ),
			default => true,
		};
	}

	/**
	 * PHP compares numeric text as numbers, and dates in this form sort as text.
	 *
	 * @param Field  $field The field.
	 * @param string $value A number or a date.
	 */
	private static function in_range( Field $field, string $value ): bool {
		return $value >= ( $field->attribute( 'min' ) ?? $value ) && $value <= ( $field->attribute( 'max' ) ?? $value );
	}

	/**
	 * Whether a number is a whole count of steps from the minimum.
	 *
	 * @param Field $field The field.
	 * @param float $value The number.
	 */
	private static function on_step( Field $field, float $value ): bool {
		$step  = (float) $field->attribute( 'step' );
		$steps = $step > 0 ? ( $value - (float) $field->attribute( 'min' ) ) / $step : 0;
		return abs( $steps - round( $steps ) ) < 1e-7;
	}
}
