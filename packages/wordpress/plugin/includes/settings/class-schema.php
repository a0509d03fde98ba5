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
 * Tells the author of a module about a field that cannot be shown, fills in what a field leaves out, and holds stored
 * values to their fields' types.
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
	 * A stored value if it is of its field's type, else the default.
	 *
	 * @param array<string, mixed> $field  A complete field.
	 * @param mixed                $stored What was stored for it.
	 */
	public static function fit( array $field, mixed $stored ): mixed {
		return match ( $field['type'] ) {
			'rows'     => is_array( $stored ) ? self::fit_rows( $field['fields'], $stored ) : null,
			'checkbox' => is_scalar( $stored ) ? $stored : null,
			'number'   => is_numeric( $stored ) ? $stored : null,
			default    => is_string( $stored ) || is_numeric( $stored ) ? (string) $stored : null,
		} ?? $field['default'];
	}

	/**
	 * Stored rows with every cell fitted. Cells that the schema no longer has are kept.
	 *
	 * @param array<string, array<string, mixed>> $cells The sub-fields.
	 * @param array<mixed>                        $rows  What was stored.
	 * @return array<int, array<mixed>>
	 */
	private static function fit_rows( array $cells, array $rows ): array {
		$rows = array_values( array_filter( $rows, 'is_array' ) );
		foreach ( $rows as $index => $row ) {
			foreach ( $cells as $key => $cell ) {
				// A number that was left empty is stored as null.
				$is_empty               = 'number' === $cell['type'] && null === ( $row[ $key ] ?? null );
				$rows[ $index ][ $key ] = $is_empty ? null : self::fit( $cell, $row[ $key ] ?? null );
			}
		}
		return $rows;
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
