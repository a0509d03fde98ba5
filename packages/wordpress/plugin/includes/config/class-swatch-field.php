<?php
/**
 * The colour field on attribute terms.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Config;

defined( 'ABSPATH' ) || exit;

/**
 * Adds "Swatch colour" to the forms under Products > Attributes.
 */
final class Swatch_Field {
	private const NONCE = 'tillkit_swatch';

	/**
	 * Adds the hooks for each attribute that WooCommerce gives no colour field.
	 */
	public static function start(): void {
		foreach ( wc_get_attribute_taxonomy_names() as $taxonomy ) {
			if ( ! Swatches::is_visual( $taxonomy ) ) {
				add_action( "{$taxonomy}_add_form_fields", array( self::class, 'print_for_new_term' ) );
				add_action( "{$taxonomy}_edit_form_fields", array( self::class, 'print_for_term' ) );
				add_action( "saved_$taxonomy", array( self::class, 'save' ) );
			}
		}
		add_filter( 'pre_insert_term', array( self::class, 'check_new_term' ) );
	}

	/**
	 * Prints the field in the form for a new term.
	 */
	public static function print_for_new_term(): void {
		printf( '<div class="form-field"><label for="tillkit-color">%s</label>', esc_html__( 'Swatch colour', 'tillkit' ) );
		self::print_control( '' );
		echo '</div>';
	}

	/**
	 * Prints the field in the form for an existing term.
	 *
	 * @param \WP_Term $term The term.
	 */
	public static function print_for_term( \WP_Term $term ): void {
		printf( '<tr class="form-field"><th scope="row"><label for="tillkit-color">%s</label></th><td>', esc_html__( 'Swatch colour', 'tillkit' ) );
		self::print_control( Swatches::of( $term ) ?? '' );
		echo '</td></tr>';
	}

	/**
	 * Refuses a new term whose colour cannot be read. That form is sent by script, without the browser's checks.
	 *
	 * @param mixed $name The term's name, or an error.
	 */
	public static function check_new_term( mixed $name ): mixed {
		$typed = self::typed();
		return $typed && ! Swatches::read( $typed ) ? new \WP_Error( 'tillkit_color', self::hint() ) : $name;
	}

	/**
	 * Stores the colour. An empty field removes it; one that cannot be read changes nothing.
	 *
	 * @param int $term_id The term.
	 */
	public static function save( int $term_id ): void {
		$typed = self::typed();
		if ( null === $typed || ! current_user_can( 'edit_term', $term_id ) ) {
			return;
		}
		if ( '' === $typed ) {
			delete_term_meta( $term_id, Swatches::META );
		} elseif ( Swatches::read( $typed ) ) {
			update_term_meta( $term_id, Swatches::META, Swatches::read( $typed ) );
		}
	}

	/**
	 * What the form sent, or null when it is not this form or its nonce is wrong.
	 */
	private static function typed(): ?string {
		return wp_verify_nonce( sanitize_key( $_POST[ self::NONCE ] ?? '' ), self::NONCE ) && isset( $_POST[ Swatches::META ] )
			? sanitize_text_field( wp_unslash( $_POST[ Swatches::META ] ) )
			: null;
	}

	/**
	 * What the field takes.
	 */
	private static function hint(): string {
		return __( 'Write the swatch colour as a hex code, such as #1e73be, or leave it empty.', 'tillkit' );
	}

	/**
	 * Prints the text field, which can be empty, and a picker, which cannot.
	 *
	 * @param string $color The stored colour.
	 */
	private static function print_control( string $color ): void {
		wp_enqueue_script( 'tillkit-swatch-field', plugins_url( 'includes/config/swatch-field.js', \Tillkit\FILE ), array(), \Tillkit\VERSION, true );
		wp_nonce_field( self::NONCE, self::NONCE, false );
		$picked = $color ? $color : '#ffffff';
		printf(
			'<span style="display:flex;gap:8px;align-items:center">
				<input type="text" id="tillkit-color" name="%1$s" value="%2$s" pattern="\s*#?([0-9a-fA-F]{3}){1,2}\s*" title="%3$s" style="width:8em" aria-describedby="tillkit-color-hint">
				<input type="color" id="tillkit-color-picker" value="%4$s" aria-label="%5$s" style="width:48px">
			</span>
			<p class="description" id="tillkit-color-hint">%3$s</p>',
			esc_attr( Swatches::META ),
			esc_attr( $color ),
			esc_attr( self::hint() ),
			esc_attr( $picked ),
			esc_attr__( 'Pick a colour', 'tillkit' )
		);
	}
}
