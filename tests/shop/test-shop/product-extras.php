<?php
/**
 * The product meta and options that the simulator's plugin/extras.ts has too.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

const PRODUCT_EXTRAS = <<<'JSON'
{
	"meta": [ { "key": "material", "label": "Material" }, { "key": "care", "label": "Care & <use>" } ],
	"values": {
		"101": { "material": "Enamel on steel", "care": "<b>Hand</b> wash & dry", "supplier_cost": "4.10" },
		"200": { "material": "Organic cotton", "care": "0" },
		"201": { "material": "Recycled cotton" }
	},
	"options": [
		{ "key": "engraving", "label": "Engraving", "required": true, "max_length": 12, "products": [ 323, 220 ] },
		{ "key": "gift_note", "label": "Gift note", "type": "textarea", "max_length": 200, "products": [ 323, 105, 107, 200 ] },
		{ "key": "ribbon", "label": "Ribbon", "type": "select", "choices": [ "Red", "Black & <white>", "0" ], "products": [ 323 ], "categories": [ "bags" ] },
		{ "key": "wrap", "label": "Wrap it", "type": "checkbox", "products": [ 323 ] }
	]
}
JSON;

/**
 * Registers the extras, and answers for the meta values so that the database needs none.
 */
function add_product_extras(): void {
	$extras = json_decode( PRODUCT_EXTRAS, true );
	add_filter( 'tillkit_product_meta', static fn( array $rows ): array => array_merge( $extras['meta'], $rows ) );
	add_filter( 'tillkit_product_options', static fn( array $rows ): array => array_merge( $extras['options'], $rows ) );
	add_filter( 'get_post_metadata', static fn( mixed $value, int $id, mixed $key ): mixed => $extras['values'][ $id ][ (string) $key ] ?? $value, 10, 3 );
}

add_product_extras();
