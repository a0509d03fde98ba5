<?php
/**
 * Validates what was typed into a setting.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Settings;

defined( 'ABSPATH' ) || exit;

/**
 * Reads form values by their schema, and collects what is wrong with them.
 */
final class Reader {
	/**
	 * Messages by the name of the control.
	 *
	 * @var array<string, string>
	 */
	public array $errors = array();

	/**
	 * Reads one setting. With an error, the result is the value that was stored before.
	 *
	 * @param string               $name   The control's name.
	 * @param array<string, mixed> $field  Its schema.
	 * @param mixed                $typed  What the form sent.
	 * @param mixed                $stored The value so far.
	 */
	public function read( string $name, array $field, mixed $typed, mixed $stored = null ): mixed {
		$before = count( $this->errors );
		$value  = match ( $field['type'] ) {
			'rows'     => $this->rows( $name, $field, $typed ),
			'checkbox' => ! empty( $typed ),
			'secret'   => self::secret( (array) $typed, $stored ),
			default    => self::scalar( $field, self::text( $typed ) ),
		};
		if ( count( $this->errors ) > $before ) {
			return $stored;
		}
		$empty = in_array( $value, array( '', null, false, array() ), true );
		if ( $empty && $field['required'] ) {
			$value = self::error( __( 'Fill this in.', 'tillkit' ) );
		} elseif ( ! $empty && ! is_wp_error( $value ) && isset( $field['validate'] ) ) {
			$verdict = $field['validate']( $value );
			$value   = is_wp_error( $verdict ) ? $verdict : $value;
		}
		if ( is_wp_error( $value ) ) {
			$this->errors[ $name ] = $value->get_error_message();
			return $stored;
		}
		return $value;
	}

	/**
	 * A form value as trimmed text. Markup is kept: whoever prints it escapes it.
	 *
	 * @param mixed $typed What the form sent.
	 */
	public static function text( mixed $typed ): string {
		return is_scalar( $typed ) ? trim( str_replace( array( "\r\n", "\0" ), array( "\n", '' ), wp_check_invalid_utf8( (string) $typed, true ) ) ) : '';
	}

	/**
	 * Reads a list, leaving out the rows that are still as they were added.
	 *
	 * @param string               $name  The list's name.
	 * @param array<string, mixed> $field Its schema.
	 * @param mixed                $typed Rows by index.
	 * @return array<int, array<string, mixed>>
	 */
	private function rows( string $name, array $field, mixed $typed ): array {
		$rows = array();
		foreach ( array_values( is_array( $typed ) ? $typed : array() ) as $index => $cells ) {
			$row     = array();
			$touched = false;
			$reader  = new self();
			foreach ( $field['fields'] as $key => $cell ) {
				$sent        = is_array( $cells ) ? $cells[ $key ] ?? '' : '';
				$touched     = $touched || ! in_array( self::text( $sent ), array( '', self::text( $cell['default'] ) ), true );
				$row[ $key ] = $reader->read( "{$name}[$index][$key]", $cell, $sent );
			}
			if ( $touched ) {
				$rows[]        = $row;
				$this->errors += $reader->errors;
			}
		}
		return $rows;
	}

	/**
	 * A secret is never sent to the form, so an empty control keeps it.
	 *
	 * @param array<mixed> $typed  Holds `value` and `remove`.
	 * @param mixed        $stored The secret so far.
	 */
	private static function secret( array $typed, mixed $stored ): string {
		$value = self::text( $typed['value'] ?? '' );
		return '' === $value && empty( $typed['remove'] ) ? (string) $stored : $value;
	}

	/**
	 * Reads text, a choice, an address or a number.
	 *
	 * @param array<string, mixed> $field The schema.
	 * @param string               $text  What was typed.
	 */
	private static function scalar( array $field, string $text ): mixed {
		if ( '' === $text ) {
			return 'number' === $field['type'] ? null : '';
		}
		return match ( $field['type'] ) {
			'number' => self::number( $field, $text ),
			'select' => isset( $field['options'][ $text ] ) ? $text : self::error( __( 'Choose one of the options.', 'tillkit' ) ),
			'url'    => preg_match( '~^https?://[^\s/?#<>"]+([/?#][^\s<>"]*)?$~iD', $text ) && wp_parse_url( $text, PHP_URL_HOST )
				? $text
				: self::error( __( 'Enter a full address that starts with https:// or http://.', 'tillkit' ) ),
			default  => mb_strlen( $text ) > ( $field['maxlength'] ?? PHP_INT_MAX )
				/* translators: %s: a number. */
				? self::error( __( 'Use at most %s characters.', 'tillkit' ), $field['maxlength'] )
				: $text,
		};
	}

	/**
	 * Reads a number within `min` and `max`, on its `step` if it has one.
	 *
	 * @param array<string, mixed> $field The schema.
	 * @param string               $text  What was typed.
	 */
	private static function number( array $field, string $text ): int|float|\WP_Error {
		if ( ! is_numeric( $text ) || ! is_finite( (float) $text ) ) {
			return self::error( __( 'Enter a number.', 'tillkit' ) );
		}
		$number = $text + 0;
		$step   = (float) ( $field['step'] ?? 0 );
		$steps  = $step > 0 ? ( $number - ( $field['min'] ?? 0 ) ) / $step : 0;
		return match ( true ) {
			/* translators: %s: a number. */
			$number < ( $field['min'] ?? -INF ) => self::error( __( 'Enter %s or more.', 'tillkit' ), $field['min'] ),
			/* translators: %s: a number. */
			$number > ( $field['max'] ?? INF ) => self::error( __( 'Enter %s or less.', 'tillkit' ), $field['max'] ),
			/* translators: %s: a number. */
			abs( $steps - round( $steps ) ) > 1e-6 => self::error( __( 'Enter a number in steps of %s.', 'tillkit' ), $step ),
			default => $number,
		};
	}

	/**
	 * Makes an error.
	 *
	 * @param string $message With a `%s` for each value.
	 * @param mixed  ...$values The values.
	 */
	private static function error( string $message, mixed ...$values ): \WP_Error {
		return new \WP_Error( 'tillkit_setting', vsprintf( $message, $values ) );
	}
}
