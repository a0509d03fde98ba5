<?php
/**
 * The list of options on the settings page.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Options;

use Tillkit\Extras\Rows;

defined( 'ABSPATH' ) || exit;

/**
 * Its schema and its checks.
 */
final class Setting {
	/**
	 * The field.
	 *
	 * @return array<string, mixed>
	 */
	public static function schema(): array {
		return array(
			'type'        => 'rows',
			'label'       => __( 'Options', 'tillkit' ),
			'description' => __( 'An option that names no product and no category is on every product.', 'tillkit' ),
			'add_label'   => __( 'Add an option', 'tillkit' ),
			'validate'    => array( self::class, 'check_rows' ),
			'fields'      => array(
				'key'        => array(
					'label'    => __( 'Key', 'tillkit' ),
					'required' => true,
					'validate' => static fn( string $key ): ?\WP_Error => preg_match( Registry::KEY, $key )
						? null
						: self::error( __( 'Start with a letter, and use only a to z, digits, _ and -.', 'tillkit' ) ),
				),
				'label'      => array(
					'label'     => __( 'Label', 'tillkit' ),
					'required'  => true,
					'maxlength' => 100,
				),
				'type'       => array(
					'type'    => 'select',
					'label'   => __( 'Type', 'tillkit' ),
					'options' => array(
						'text'     => __( 'One line', 'tillkit' ),
						'textarea' => __( 'Several lines', 'tillkit' ),
						'select'   => __( 'Choice', 'tillkit' ),
						'checkbox' => __( 'Checkbox', 'tillkit' ),
					),
				),
				'required'   => array(
					'type'  => 'checkbox',
					'label' => __( 'Required', 'tillkit' ),
				),
				'max_length' => array(
					'type'  => 'number',
					'label' => __( 'Most characters', 'tillkit' ),
					'min'   => 1,
					'max'   => Registry::LONGEST,
					'step'  => 1,
				),
				'choices'    => array(
					'type'  => 'textarea',
					'label' => __( 'Choices, one on each line', 'tillkit' ),
				),
				'products'   => array(
					'label'    => __( 'Product IDs, with commas', 'tillkit' ),
					'validate' => array( self::class, 'check_products' ),
				),
				'categories' => array(
					'label'    => __( 'Category slugs, with commas', 'tillkit' ),
					'validate' => array( self::class, 'check_categories' ),
				),
			),
		);
	}

	/**
	 * Refuses a choice with nothing to choose, and a key that is used twice.
	 *
	 * @param array<array<string, mixed>> $rows The options.
	 */
	public static function check_rows( array $rows ): ?\WP_Error {
		foreach ( $rows as $row ) {
			if ( 'select' === $row['type'] && '' === $row['choices'] ) {
				/* translators: %s: an option's label. */
				return self::error( __( 'Give "%s" at least one choice.', 'tillkit' ), $row['label'] );
			}
		}
		return Rows::check_keys( $rows );
	}

	/**
	 * Refuses an id that no cart line could have as its product.
	 *
	 * @param string $typed Ids.
	 */
	public static function check_products( string $typed ): ?\WP_Error {
		foreach ( wp_parse_list( $typed ) as $id ) {
			$product = ctype_digit( $id ) ? wc_get_product( (int) $id ) : null;
			if ( ! $product || $product->is_type( array( 'variation', 'grouped', 'external' ) ) ) {
				/* translators: %s: what was typed. */
				return self::error( __( '"%s" is not the ID of a simple or variable product.', 'tillkit' ), $id );
			}
		}
		return null;
	}

	/**
	 * Refuses an unknown category.
	 *
	 * @param string $typed Slugs.
	 */
	public static function check_categories( string $typed ): ?\WP_Error {
		foreach ( wp_parse_list( $typed ) as $slug ) {
			if ( ! get_term_by( 'slug', $slug, 'product_cat' ) ) {
				/* translators: %s: what was typed. */
				return self::error( __( 'No product category has the slug "%s".', 'tillkit' ), $slug );
			}
		}
		return null;
	}

	/**
	 * Makes an error.
	 *
	 * @param string $message With a placeholder for the value, if there is one.
	 * @param string $value   What is wrong.
	 */
	private static function error( string $message, string $value = '' ): \WP_Error {
		return new \WP_Error( 'tillkit_setting', sprintf( $message, $value ) );
	}
}
