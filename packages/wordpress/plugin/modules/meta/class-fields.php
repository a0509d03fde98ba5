<?php
/**
 * The public product meta.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Meta;

use Tillkit\Extras\Rows;

defined( 'ABSPATH' ) || exit;

/**
 * Reads the registered keys, and no others, as text.
 */
final class Fields {
	/**
	 * Takes the rows of the settings page.
	 *
	 * @param array<mixed> $rows Each with `key` and `label`.
	 */
	public function __construct( private array $rows ) {}

	/**
	 * Every registered field.
	 *
	 * @return array<array<string, mixed>>
	 */
	public function all(): array {
		/**
		 * Filters the product meta that anyone may read.
		 *
		 * @param array $rows Each with `key` and `label`.
		 */
		return Rows::by_key( apply_filters( 'tillkit_product_meta', $this->rows ), 'tillkit_product_meta' );
	}

	/**
	 * The fields that a product has a value for. A variation falls back on its parent.
	 *
	 * @param \WC_Product $product A product or a variation.
	 * @return array<array<string, string>>
	 */
	public function of( \WC_Product $product ): array {
		$main = $product->is_type( 'variation' ) ? $product->get_parent_id() : $product->get_id();
		if ( post_password_required( $main ) ) {
			return array();
		}
		$fields = array();
		foreach ( $this->all() as $field ) {
			$value = self::text( get_post_meta( $product->get_id(), $field['key'], true ) );
			$value = '' === $value ? self::text( get_post_meta( $main, $field['key'], true ) ) : $value;
			if ( '' !== $value ) {
				$fields[] = array(
					'key'   => $field['key'],
					'label' => $field['label'],
					'value' => $value,
				);
			}
		}
		return $fields;
	}

	/**
	 * A value, or a plain list of values, as text. Any other structure gives nothing.
	 *
	 * @param mixed $value What is stored.
	 */
	private static function text( mixed $value ): string {
		if ( is_array( $value ) && array_values( array_filter( $value, 'is_scalar' ) ) === $value ) {
			return implode( ', ', $value );
		}
		return is_scalar( $value ) ? trim( (string) $value ) : '';
	}
}
