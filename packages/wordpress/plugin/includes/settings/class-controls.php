<?php
/**
 * Prints the controls of the settings form.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Settings;

defined( 'ABSPATH' ) || exit;

/**
 * Prints a setting from its schema, with its label, hint and error.
 */
final class Controls {
	/**
	 * Takes the errors to show.
	 *
	 * @param array<string, string> $errors Messages by the name of the control.
	 */
	public function __construct( private array $errors ) {}

	/**
	 * The id of a control.
	 *
	 * @param string $name Its name.
	 */
	public static function id( string $name ): string {
		return 'tillkit-' . str_replace( array( '[', ']' ), array( '--', '' ), $name );
	}

	/**
	 * Prints one setting.
	 *
	 * @param string               $name  The control's name.
	 * @param array<string, mixed> $field Its schema.
	 * @param mixed                $value What is stored, or what was typed.
	 */
	public function field( string $name, array $field, mixed $value ): void {
		$id = self::id( $name );
		printf( '<div class="tillkit-field tillkit-field-%s">', esc_attr( $field['type'] ) );
		if ( 'rows' === $field['type'] ) {
			$this->rows( $name, $field, is_array( $value ) ? $value : array() );
		} else {
			printf( '<label for="%s">%s</label><div>', esc_attr( $id ), esc_html( $field['label'] ) );
			$this->control( $name, $field, Reader::text( $value ) );
			$this->notes( $name, $field );
			echo '</div>';
		}
		echo '</div>';
	}

	/**
	 * Prints a setting's error and hint.
	 *
	 * @param string               $name  The control's name.
	 * @param array<string, mixed> $field Its schema.
	 */
	private function notes( string $name, array $field ): void {
		printf( '<div id="%s-notes">', esc_attr( self::id( $name ) ) );
		if ( isset( $this->errors[ $name ] ) ) {
			printf( '<p class="tillkit-error">%s</p>', esc_html( $this->errors[ $name ] ) );
		}
		if ( $field['description'] ) {
			printf( '<p class="description">%s</p>', esc_html( $field['description'] ) );
		}
		echo '</div>';
	}

	/**
	 * Prints the control itself.
	 *
	 * @param string               $name  Its name.
	 * @param array<string, mixed> $field Its schema.
	 * @param string               $value Its value.
	 */
	private function control( string $name, array $field, string $value ): void {
		$common = array(
			'id'               => self::id( $name ),
			'name'             => $name,
			'placeholder'      => $field['placeholder'] ?? null,
			'aria-describedby' => self::id( $name ) . '-notes',
			'aria-required'    => $field['required'] ? 'true' : null,
			'aria-invalid'     => isset( $this->errors[ $name ] ) ? 'true' : null,
		);
		switch ( $field['type'] ) {
			case 'textarea':
				self::open( 'textarea', $common + array( 'rows' => 4 ) );
				echo esc_textarea( $value ), '</textarea>';
				break;
			case 'select':
				self::open( 'select', $common );
				// A stored choice that is no longer offered must not turn into the first option unseen.
				foreach ( $field['options'] + array( $value => $value ) as $option => $label ) {
					printf( '<option value="%s"%s>%s</option>', esc_textarea( (string) $option ), selected( (string) $option, $value, false ), esc_html( $label ) );
				}
				echo '</select>';
				break;
			case 'checkbox':
				printf( '<input type="hidden" name="%s" value="">', esc_attr( $name ) );
				self::input( 'checkbox', '1', $common + array( 'checked' => $value ? 'checked' : null ) );
				break;
			case 'secret':
				self::secret( $name, '' !== $value, $common );
				break;
			case 'number':
				self::input( 'number', $value, $common + wp_array_slice_assoc( $field, array( 'min', 'max', 'step' ) ) + array( 'step' => 'any' ) );
				break;
			default:
				self::input( $field['type'], $value, $common );
		}
	}

	/**
	 * Prints an empty password control, and a way to remove the stored secret.
	 *
	 * @param string               $name   The setting's name.
	 * @param bool                 $stored Whether there is a secret.
	 * @param array<string, mixed> $common The control's attributes.
	 */
	private static function secret( string $name, bool $stored, array $common ): void {
		$own = array(
			'name'         => "{$name}[value]",
			'autocomplete' => 'new-password',
			'placeholder'  => $stored ? __( 'Saved. Type to replace it.', 'tillkit' ) : $common['placeholder'],
		);
		self::input( 'password', '', $own + $common );
		if ( $stored ) {
			printf( '<label class="tillkit-forget"><input type="checkbox" name="%s[remove]" value="1"> %s</label>', esc_attr( $name ), esc_html__( 'Remove the saved value', 'tillkit' ) );
		}
	}

	/**
	 * Prints a repeatable list, and the template from which settings.js makes new rows.
	 *
	 * @param string               $name  The list's name.
	 * @param array<string, mixed> $field Its schema.
	 * @param array<mixed>         $rows  Its rows.
	 */
	private function rows( string $name, array $field, array $rows ): void {
		printf(
			'<fieldset class="tillkit-rows" id="%1$s" tabindex="-1" aria-describedby="%1$s-notes" data-next="%2$d"><legend>%3$s</legend><input type="hidden" name="%4$s" value="">',
			esc_attr( self::id( $name ) ),
			count( $rows ),
			esc_html( $field['label'] ),
			esc_attr( $name )
		);
		$this->notes( $name, $field );
		foreach ( array_values( $rows ) as $index => $row ) {
			$this->row( "{$name}[$index]", $field, (array) $row );
		}
		echo '<template>';
		$this->row( "{$name}[__row__]", $field, array() );
		printf( '</template><button type="button" class="button" data-add-row>%s</button></fieldset>', esc_html( $field['add_label'] ?? __( 'Add a row', 'tillkit' ) ) );
	}

	/**
	 * Prints one row.
	 *
	 * @param string               $name  The row's name.
	 * @param array<string, mixed> $field The list's schema.
	 * @param array<mixed>         $row   Values by key.
	 */
	private function row( string $name, array $field, array $row ): void {
		echo '<div class="tillkit-row"><div class="tillkit-cells">';
		foreach ( $field['fields'] as $key => $cell ) {
			$this->field( "{$name}[$key]", $cell, array_key_exists( $key, $row ) ? $row[ $key ] : $cell['default'] );
		}
		printf( '</div><button type="button" class="button-link button-link-delete" data-remove-row>%s</button></div>', esc_html__( 'Remove row', 'tillkit' ) );
	}

	/**
	 * Prints an input.
	 *
	 * @param string               $type       Its type.
	 * @param string               $value      Its value.
	 * @param array<string, mixed> $attributes The rest.
	 */
	private static function input( string $type, string $value, array $attributes ): void {
		$attributes['type']  = $type;
		$attributes['value'] = $value;
		self::open( 'input', $attributes );
	}

	/**
	 * Prints a start tag.
	 *
	 * @param string               $tag        Its name.
	 * @param array<string, mixed> $attributes Values by name. Null leaves one out.
	 */
	private static function open( string $tag, array $attributes ): void {
		echo '<', tag_escape( $tag );
		foreach ( array_filter( $attributes, 'is_scalar' ) as $name => $value ) {
			// esc_attr() would turn a typed `&amp;` into `&` on the next save.
			printf( ' %s="%s"', esc_attr( $name ), esc_textarea( (string) $value ) );
		}
		echo '>';
	}
}
