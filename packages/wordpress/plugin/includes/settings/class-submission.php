<?php
/**
 * Saves the settings form.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Settings;

use Tillkit\Modules;
use Tillkit\Options;
use Tillkit\Origins\Origin;

defined( 'ABSPATH' ) || exit;

/**
 * Saves every setting that is valid. One that is not keeps its stored value, and the form shows it as it was typed.
 */
final class Submission {
	/**
	 * Saves.
	 *
	 * @param array<mixed> $typed The form's values, unslashed.
	 * @return array<string, string> Messages by the name of the control.
	 */
	public static function save( array $typed ): array {
		$reader = new Reader();
		if ( isset( $typed['origins'] ) ) {
			$list = Origin::read_list( Reader::text( $typed['origins'] ) );
			if ( $list['errors'] ) {
				$reader->errors['origins'] = implode( "\n", $list['errors'] );
			} else {
				Options::set( 'origins', $list['origins'] );
			}
		}
		// Modules that were not on the form, such as those of a deactivated plugin, keep what they have.
		$modules = Options::get( 'modules' );
		foreach ( array_keys( Modules::all() ) as $id ) {
			if ( is_array( $typed['modules'][ $id ] ?? null ) ) {
				$modules[ $id ] = self::module( $reader, $id, $typed['modules'][ $id ], (array) ( $modules[ $id ]['settings'] ?? array() ) );
			}
		}
		Options::set( 'modules', $modules );
		return $reader->errors;
	}

	/**
	 * Reads one module.
	 *
	 * @param Reader       $reader Collects the errors.
	 * @param string       $id     The module.
	 * @param array<mixed> $typed  Its part of the form.
	 * @param array<mixed> $stored Its stored settings.
	 * @return array{enabled: bool, settings: array<mixed>}
	 */
	private static function module( Reader $reader, string $id, array $typed, array $stored ): array {
		$enabled = ! empty( $typed['enabled'] );
		$sent    = (array) ( $typed['settings'] ?? array() );
		$before  = count( $reader->errors );
		$current = Modules::settings( $id );
		foreach ( array_intersect_key( Modules::all()[ $id ]['settings'], $sent ) as $key => $field ) {
			$field['required'] = $enabled && $field['required'];
			$stored[ $key ]    = $reader->read( "modules[$id][settings][$key]", $field, $sent[ $key ], $current[ $key ] );
		}
		return array(
			// A module can always be switched off, but is not switched on with a setting that is wrong.
			'enabled'  => $enabled && ( count( $reader->errors ) === $before || isset( Modules::enabled()[ $id ] ) ),
			'settings' => $stored,
		);
	}
}
