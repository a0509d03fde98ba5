<?php
/**
 * Checks a module's settings schema.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Settings;

defined( 'ABSPATH' ) || exit;

/**
 * Tells the author of a module about a field that cannot be shown, and fills in what a field leaves out.
 */
final class Schema {
	private const DEFAULTS = array(
		'text'     => '',
		'textarea' => '',
		'number'   => null,
		'checkbox' => false,
		'select'   => '',
		'url'      => '',
		'secret'   => '',
		'rows'     => array(),
	);

	/**
	 * Completes each usable field and drops the others.
	 *
	 * @param array<mixed> $fields Fields by key.
	 * @param bool         $in_row Whether they are the sub-fields of `rows`.
	 * @return array<string, array<string, mixed>>
	 */
	public static function complete( array $fields, bool $in_row = false ): array {
		$complete = array();
		foreach ( $fields as $key => $field ) {
			$problem = self::problem( (string) $key, $field, $in_row );
			if ( $problem ) {
				_doing_it_wrong( 'tillkit_register_module', esc_html( "The setting $key $problem." ), '0.1.0' );
				continue;
			}
			$field['type'] ??= 'text';
			if ( 'rows' === $field['type'] ) {
				$field['fields'] = self::complete( $field['fields'], true );
			}
			$complete[ $key ] = $field + array(
				'label'       => $key,
				'description' => '',
				'required'    => false,
				'default'     => 'select' === $field['type'] ? (string) array_key_first( $field['options'] ) : self::DEFAULTS[ $field['type'] ],
			);
		}
		return $complete;
	}

	/**
	 * What is wrong with a field, or null.
	 *
	 * @param string $key    Its key.
	 * @param mixed  $field  Its definition.
	 * @param bool   $in_row Whether it is a sub-field.
	 */
	private static function problem( string $key, mixed $field, bool $in_row ): ?string {
		$type = is_array( $field ) ? $field['type'] ?? 'text' : null;
		return match ( true ) {
			! preg_match( '/^[a-z][\w-]*$/iD', $key ) => 'needs a key of letters, digits, underscores and hyphens',
			! in_array( $type, array_keys( self::DEFAULTS ), true ) => 'needs one of the types ' . implode( ', ', array_keys( self::DEFAULTS ) ),
			$in_row && in_array( $type, array( 'rows', 'secret' ), true ) => "cannot have the type $type inside a row",
			'select' === $type && ! is_array( $field['options'] ?? null ) => 'needs options: labels by value',
			'rows' === $type && ! is_array( $field['fields'] ?? null ) => 'needs fields: sub-fields by key',
			default => null,
		};
	}
}
