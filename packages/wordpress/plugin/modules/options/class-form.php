<?php
/**
 * Options in WooCommerce's own product form and product lists.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Options;

defined( 'ABSPATH' ) || exit;

/**
 * Native fields that are posted with the form. In lists, a product with a required option links to that form.
 */
final class Form {
	/**
	 * Adds the hooks.
	 */
	public static function start(): void {
		add_action( 'woocommerce_before_add_to_cart_button', array( self::class, 'print_fields' ) );
		add_filter( 'woocommerce_product_has_options', static fn( mixed $has, \WC_Product $product ): bool => $has || Registry::requires( $product ), 10, 2 );
		add_filter(
			'woocommerce_product_supports',
			static fn( mixed $supports, mixed $feature, \WC_Product $product ): bool => $supports && ! ( 'ajax_add_to_cart' === $feature && Registry::requires( $product ) ),
			10,
			3
		);
		add_filter(
			'woocommerce_product_add_to_cart_url',
			static fn( mixed $url, \WC_Product $product ): mixed => Registry::requires( $product ) ? $product->get_permalink() : $url,
			10,
			2
		);
		add_filter(
			'woocommerce_product_add_to_cart_text',
			static fn( mixed $text, \WC_Product $product ): mixed => Registry::requires( $product ) && $product->is_purchasable() && $product->is_in_stock()
				? __( 'Choose options', 'tillkit' )
				: $text,
			10,
			2
		);
	}

	/**
	 * What was posted for a product. A group's form serves several, and each takes only its own options.
	 *
	 * @param \WC_Product $product What is being added.
	 */
	public static function values_for( \WC_Product $product ): mixed {
		$values = self::posted();
		// phpcs:ignore WordPress.Security.NonceVerification -- WooCommerce's form has no nonce.
		return is_array( $values ) && is_array( $_REQUEST['quantity'] ?? null ) ? array_intersect_key( $values, Registry::of( $product ) ) : $values;
	}

	/**
	 * Prints the current product's fields. After a refusal they hold what was typed.
	 */
	public static function print_fields(): void {
		$product = $GLOBALS['product'] ?? null;
		$options = $product instanceof \WC_Product ? Registry::offered( $product ) : array();
		if ( ! $options ) {
			return;
		}
		wp_register_style( 'tillkit-options', false, array(), '1' );
		wp_add_inline_style(
			'tillkit-options',
			'.tillkit-options{flex:1 0 100%;grid-column:1/-1;max-width:28em}.tillkit-options p{margin:0 0 1em}.tillkit-options label{display:block}'
			. '.tillkit-options :is([type=text],textarea,select){display:block;box-sizing:border-box;width:100%;margin-top:.3em;padding:.6em;font:inherit}'
		);
		wp_enqueue_style( 'tillkit-options' );
		$posted = (array) self::posted();
		echo '<div class="tillkit-options">';
		foreach ( $options as $option ) {
			$value   = $posted[ $option['key'] ] ?? '';
			$control = self::control( $option, is_string( $value ) ? $value : '' );
			$label   = self::escape( $option['label'] ) . ( $option['required'] ? '' : ' ' . esc_html__( '(optional)', 'tillkit' ) );
			// phpcs:ignore WordPress.Security.EscapeOutput -- Both parts are escaped.
			echo '<p><label>' . ( 'checkbox' === $option['type'] ? "$control $label" : "$label $control" ) . '</label></p>';
		}
		echo '</div>';
	}

	/**
	 * One control, as HTML. It has no `maxlength`, which would count an emoji twice and cut pasted text short.
	 *
	 * @param array<string, mixed> $option The option.
	 * @param string               $value  What was posted.
	 */
	private static function control( array $option, string $value ): string {
		$common  = 'name="' . Cart::FIELD . '[' . esc_attr( $option['key'] ) . ']"' . ( $option['required'] ? ' required' : '' );
		$choices = array_map(
			static fn( string $choice ): string => sprintf( '<option value="%1$s"%2$s>%1$s</option>', self::escape( $choice ), selected( $choice, $value, false ) ),
			$option['choices']
		);
		return match ( $option['type'] ) {
			'checkbox' => "<input type=\"checkbox\" value=\"1\" $common" . checked( '1', $value, false ) . '>',
			'select'   => "<select $common><option value=\"\">" . esc_html__( 'Choose…', 'tillkit' ) . '</option>' . implode( '', $choices ) . '</select>',
			'textarea' => "<textarea rows=\"3\" $common>" . self::escape( $value ) . '</textarea>',
			default    => "<input type=\"text\" $common value=\"" . self::escape( $value ) . '">',
		};
	}

	/**
	 * Text for content or an attribute.
	 *
	 * @param string $text Plain text.
	 */
	private static function escape( string $text ): string {
		return Values::literal( Values::html( $text ) );
	}

	/**
	 * The posted values, unchecked.
	 */
	private static function posted(): mixed {
		// phpcs:ignore WordPress.Security.NonceVerification, WordPress.Security.ValidatedSanitizedInput -- Values checks them.
		return wp_unslash( $_POST[ Cart::FIELD ] ?? array() );
	}
}
