<?php
/**
 * Describes a field to the browser.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Fields;

use Tillkit\Config\Text;
use Tillkit\Uploads\Rules;

defined( 'ABSPATH' ) || exit;

/**
 * Gives the form that `till-checkout-fields` renders.
 */
final class Definition {
	/**
	 * One field's definition, without the keys that say nothing.
	 *
	 * @param Form  $form  Its form.
	 * @param Field $field The field.
	 * @return array<string, mixed>
	 */
	public static function of( Form $form, Field $field ): array {
		$type    = $field->type();
		$hint    = Text::plain( $field->args['placeholder'] ?? $field->args['options'][''] ?? '' );
		$show_if = array();
		foreach ( $form->conditions( $field ) as list( $other, $value ) ) {
			$show_if[ $other->name ] = $value;
		}
		$details = array(
			'extra'        => $field->extra,
			'required'     => $field->is_required(),
			'hidden'       => $field->is_hidden(),
			'showIf'       => $show_if,
			'dependsOn'    => array_column( $form->dependencies( $field ), 'name' ),
			'affectsTotal' => $field->extra && $form->affects_total( $field ),
			'options'      => self::options( self::labels( $form, $field ) ),
			'default'      => self::first_value( $field ),
			'description'  => Text::plain( $field->args['description'] ?? '' ),
			'placeholder'  => str_starts_with( $hint, $field->label() ) ? null : $hint,
			// The element adds the section.
			'autocomplete' => preg_replace( '/^(section-\S+ )?((billing|shipping) )?/', '', (string) $field->attribute( 'autocomplete' ) ),
			'inputmode'    => $field->attribute( 'inputmode' ),
			'maxLength'    => $field->attribute( 'maxlength' ) ? $field->max_length() : null,
			'pattern'      => $field->attribute( 'pattern' ),
			'min'          => self::number( $field->attribute( 'min' ) ) ?? $field->attribute( 'min' ),
			'max'          => self::number( $field->attribute( 'max' ) ) ?? $field->attribute( 'max' ),
			'step'         => self::number( $field->attribute( 'step' ) ),
			'half'         => (bool) array_intersect( array( 'form-row-first', 'form-row-last' ), (array) ( $field->args['class'] ?? array() ) ),
			'accept'       => 'file' === $type ? array_map( static fn( string $ending ): string => ".$ending", Rules::endings( $field ) ) : null,
			'maxSize'      => 'file' === $type ? Rules::max_size( $field ) : null,
		);
		return array(
			'key'   => $field->key,
			'name'  => $field->name,
			'label' => $field->label(),
			'type'  => $type,
		) + array_filter( $details, static fn( mixed $value ): bool => ! in_array( $value, array( null, false, '', array() ), true ) );
	}

	/**
	 * Options as a list, which keeps its order in JSON.
	 *
	 * @param array<int|string, mixed> $labels Labels by value.
	 * @return array<int, array{value: string, label: string}>
	 */
	public static function options( array $labels ): array {
		return array_map(
			static fn( int|string $value, mixed $label ): array => array(
				'value' => (string) $value,
				'label' => Text::plain( $label ),
			),
			array_keys( $labels ),
			$labels
		);
	}

	/**
	 * A field's labels by value. A searchable select gets only that of its first value.
	 *
	 * @param Form  $form  Its form.
	 * @param Field $field The field.
	 * @return array<int|string, mixed>
	 */
	private static function labels( Form $form, Field $field ): array {
		if ( 'search' !== $field->type() ) {
			return in_array( $field->type(), array( 'select', 'radio' ), true ) ? $field->options() : array();
		}
		$value = (string) self::first_value( $field );
		return '' === $value ? array() : array_intersect_key( $field->search( $value, ( new Answers( $form, Current::entered() ) )->context( $field ) ), array( $value => true ) );
	}

	/**
	 * The value that the total already counts, else the customer's saved one, else the extension's default.
	 *
	 * @param Field $field The field.
	 */
	private static function first_value( Field $field ): string|bool|null {
		if ( 'file' === $field->type() ) {
			return null;
		}
		$saved = $field->extra && str_starts_with( $field->meta_key(), '_' ) && is_user_logged_in() ? get_user_meta( get_current_user_id(), $field->key, true ) : '';
		$value = Current::entered()[ $field->key ] ?? ( '' === $saved ? $field->args['default'] ?? null : $saved );
		if ( ! is_scalar( $value ) ) {
			return null;
		}
		return 'checkbox' === $field->type() ? (bool) $value : (string) $value;
	}

	/**
	 * An attribute as a number, if it is one.
	 *
	 * @param string|null $text The attribute.
	 */
	private static function number( ?string $text ): ?float {
		return is_numeric( $text ) ? (float) $text : null;
	}
}
