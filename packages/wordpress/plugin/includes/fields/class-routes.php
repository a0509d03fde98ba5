<?php
/**
 * GET wc/store/v1/tillkit/fields and fields/options.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Fields;

defined( 'ABSPATH' ) || exit;

/**
 * Answers for one shopper, never cached.
 */
final class Routes {
	private const MAX_OPTIONS = 50;

	/**
	 * Adds the routes.
	 */
	public static function register(): void {
		Shopper::add_route( 'GET', 'fields', static fn( \WP_REST_Request $request, Form $form ): array => self::fields( $form, 'no' !== $request['countries'] ) );
		Shopper::add_route( 'GET', 'fields/options', array( self::class, 'options' ) );
	}

	/**
	 * The options of a searchable select.
	 *
	 * @param \WP_REST_Request $request The request.
	 * @param Form             $form    The shopper's form.
	 * @return array<int, array<string, string>>|\WP_Error
	 */
	public static function options( \WP_REST_Request $request, Form $form ): array|\WP_Error {
		$field = $form->fields[ $request['field'] ] ?? null;
		if ( 'search' !== $field?->type() ) {
			return new \WP_Error( 'tillkit_unknown_field', __( 'The form has changed. Please reload the page.', 'tillkit' ), array( 'status' => 400 ) );
		}
		$sent    = (array) json_decode( $request['values'], true );
		$context = array();
		foreach ( $form->dependencies( $field ) as $other ) {
			$value                   = $sent[ $other->name ] ?? '';
			$context[ $other->name ] = 'checkbox' === $other->type() ? true === $value : sanitize_text_field( is_string( $value ) ? $value : '' );
		}
		$options = $field->search( mb_substr( sanitize_text_field( $request['search'] ), 0, 200 ), $context );
		return Definition::options( array_slice( $options, 0, self::MAX_OPTIONS, true ) );
	}

	/**
	 * The definitions, by section.
	 *
	 * @param Form $form           The shopper's form.
	 * @param bool $with_countries False for a caller that has them from the config. They are most of the reply.
	 * @return array<string, array<int, array<string, mixed>>>
	 */
	private static function fields( Form $form, bool $with_countries ): array {
		$sections = array_fill_keys( array( 'billing', 'shipping', 'order' ), array() );
		foreach ( $form->fields as $field ) {
			$definition = Definition::of( $form, $field );
			if ( ! $with_countries && 'order' !== $field->section && 'country' === $field->name ) {
				unset( $definition['options'] );
			}
			$sections[ $field->section ][] = $definition;
		}
		return $sections;
	}
}
