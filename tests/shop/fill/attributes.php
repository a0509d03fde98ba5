<?php
/**
 * Product attributes and their terms.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

/**
 * A term, made on first use.
 *
 * @param string $name     The term's name.
 * @param string $taxonomy Its taxonomy.
 */
function term( string $name, string $taxonomy ): \WP_Term {
	$ids = term_exists( $name, $taxonomy ) ?? wp_insert_term( $name, $taxonomy );
	return get_term( (int) $ids['term_id'], $taxonomy );
}

/**
 * Creates the attributes that products share.
 *
 * @param array<int, array{label: string, slug: string}> $attributes Their entries in shop.json.
 */
function create_global_attributes( array $attributes ): void {
	foreach ( $attributes as $attribute ) {
		wc_create_attribute(
			array(
				'name' => $attribute['label'],
				'slug' => $attribute['slug'],
			)
		);
		register_taxonomy( wc_attribute_taxonomy_name( $attribute['slug'] ), 'product' );
	}
}

/**
 * One attribute of a product.
 *
 * @param array<string, mixed> $entry    Its entry in shop.json.
 * @param int                  $position Its place in the product's list.
 */
function product_attribute( array $entry, int $position ): \WC_Product_Attribute {
	$attribute = new \WC_Product_Attribute();
	if ( isset( $entry['taxonomy'] ) ) {
		$taxonomy = wc_attribute_taxonomy_name( $entry['taxonomy'] );
		$attribute->set_id( wc_attribute_taxonomy_id_by_name( $taxonomy ) );
		$attribute->set_name( $taxonomy );
		$attribute->set_options( array_map( static fn( string $name ): int => term( $name, $taxonomy )->term_id, $entry['options'] ) );
	} else {
		$attribute->set_name( $entry['name'] );
		$attribute->set_options( $entry['options'] );
	}
	$attribute->set_position( $position );
	$attribute->set_visible( true );
	$attribute->set_variation( $entry['variation'] ?? true );
	return $attribute;
}

/**
 * Chosen attribute values, in the form WooCommerce stores them.
 *
 * @param array<string, ?string> $choices Values by attribute; null means "Any".
 * @return array<string, string>
 */
function stored_choices( array $choices ): array {
	$stored = array();
	foreach ( $choices as $name => $value ) {
		$taxonomy = wc_attribute_taxonomy_name( $name );
		if ( taxonomy_exists( $taxonomy ) ) {
			$stored[ sanitize_title( $taxonomy ) ] = null === $value ? '' : term( $value, $taxonomy )->slug;
		} else {
			$stored[ sanitize_title( $name ) ] = $value ?? '';
		}
	}
	return $stored;
}
