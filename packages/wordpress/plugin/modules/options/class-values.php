<?php
/**
 * Validates what a shopper entered.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Options;

defined( 'ABSPATH' ) || exit;

/**
 * Values are plain text. Whoever prints one escapes it.
 */
final class Values {
	/**
	 * Checks the values for one line.
	 *
	 * @param \WC_Product $product What is being added.
	 * @param mixed       $sent    Values by key.
	 * @return array<array<string, string>>|\WP_Error The filled options in their registered order, each with `key`, `label`, `value` and `text`.
	 */
	public static function read( \WC_Product $product, mixed $sent ): array|\WP_Error {
		if ( ! is_array( $sent ) ) {
			return self::error( 'invalid', __( 'Send the options as values by key.', 'tillkit' ) );
		}
		$options = Registry::of( $product );
		foreach ( array_keys( array_diff_key( $sent, $options ) ) as $key ) {
			$known = Registry::all()[ $key ] ?? null;
			return $known
				/* translators: 1: an option's label, 2: a product's name. */
				? self::error( 'not_offered', __( '"%1$s" is not offered for %2$s.', 'tillkit' ), $known['label'], wp_specialchars_decode( $product->get_title(), ENT_QUOTES ) )
				/* translators: %s: an option's key. */
				: self::error( 'unknown', __( 'The shop has no option "%s". Reload the page and try again.', 'tillkit' ), mb_substr( (string) $key, 0, 40 ) );
		}
		$filled = array();
		foreach ( $options as $key => $option ) {
			$value = self::one( $option, $sent[ $key ] ?? '' );
			if ( is_wp_error( $value ) ) {
				return $value;
			}
			if ( '' !== $value ) {
				$filled[] = array(
					'key'   => $key,
					'label' => $option['label'],
					'value' => $value,
					'text'  => 'checkbox' === $option['type'] ? __( 'Yes', 'tillkit' ) : $value,
				);
			}
		}
		return $filled;
	}

	/**
	 * Text with one kind of line break, no control characters and no space around it.
	 *
	 * @param string $text Valid UTF-8.
	 */
	public static function tidy( string $text ): string {
		return (string) preg_replace( array( '/\r\n?/', '/[\x00-\x08\x0B-\x1F\x7F]/', '/^\s+|(?<!\s)\s+$/uD' ), array( "\n", '', '' ), $text );
	}

	/**
	 * Text as HTML. Unlike esc_html(), it keeps a typed "&amp;" as those five characters.
	 *
	 * @param string $text Plain text.
	 */
	public static function html( string $text ): string {
		return htmlspecialchars( $text, ENT_NOQUOTES | ENT_SUBSTITUTE, 'UTF-8' );
	}

	/**
	 * Shields escaped text from what a block theme does to the whole page: curling quotes, joining dashes, and
	 * running shortcodes.
	 *
	 * @param string $html Escaped text, with no tags.
	 */
	public static function literal( string $html ): string {
		return (string) preg_replace_callback( '/["\'`[(.-]|(?<=\d)x/', static fn( array $found ): string => sprintf( '&#%03d;', ord( $found[0] ) ), $html );
	}

	/**
	 * Checks one value. An empty result means that it was left out.
	 *
	 * @param array<string, mixed> $option The option.
	 * @param mixed                $sent   Its value.
	 */
	private static function one( array $option, mixed $sent ): string|\WP_Error {
		$label = $option['label'];
		if ( ! is_scalar( $sent ) || ! preg_match( '//u', (string) $sent ) ) {
			/* translators: %s: an option's label. */
			return self::error( 'invalid', __( '"%s" must be text.', 'tillkit' ), $label );
		}
		$value = self::tidy( (string) $sent );
		if ( 'text' === $option['type'] ) {
			$value = str_replace( "\n", ' ', $value );
		} elseif ( 'checkbox' === $option['type'] ) {
			$ticked = filter_var( $value, FILTER_VALIDATE_BOOLEAN, FILTER_NULL_ON_FAILURE );
			if ( null === $ticked ) {
				/* translators: %s: an option's label. */
				return self::error( 'invalid', __( '"%s" must be yes or no.', 'tillkit' ), $label );
			}
			$value = $ticked ? '1' : '';
		}
		return match ( true ) {
			/* translators: %s: an option's label. */
			'' === $value => $option['required'] ? self::error( 'required', __( '"%s" is required.', 'tillkit' ), $label ) : '',
			/* translators: %s: an option's label. */
			'select' === $option['type'] && ! in_array( $value, $option['choices'], true ) => self::error( 'bad_choice', __( 'Pick one of the choices for "%s".', 'tillkit' ), $label ),
			/* translators: 1: an option's label, 2: a number. */
			mb_strlen( $value, 'UTF-8' ) > ( $option['max_length'] ?? PHP_INT_MAX ) => self::error( 'too_long', __( '"%1$s" can have at most %2$s characters.', 'tillkit' ), $label, $option['max_length'] ),
			default => $value,
		};
	}

	/**
	 * Makes an error. Its message is HTML, as notices and Store API errors are.
	 *
	 * @param string $code      Without its prefix.
	 * @param string $message   With placeholders.
	 * @param mixed  ...$values Their values.
	 */
	private static function error( string $code, string $message, mixed ...$values ): \WP_Error {
		return new \WP_Error( "tillkit_option_$code", self::html( vsprintf( $message, $values ) ) );
	}
}
