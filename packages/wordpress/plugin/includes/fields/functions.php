<?php
/**
 * What extensions call to read checkout fields.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

defined( 'ABSPATH' ) || exit;

/**
 * What the shopper has entered in a field with `tillkit_affects_total`, for fee and shipping hooks.
 *
 * @param string $key The field's classic name, such as "shipping_subdistrict".
 * @return string|bool|null Text, or true for a ticked checkbox. Null while it is empty, hidden or invalid.
 */
function tillkit_field_value( string $key ): string|bool|null {
	return Tillkit\Fields\Current::values()[ $key ] ?? null;
}
