<?php
/**
 * What authors without unfiltered_html may write.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Markup;

use Tillkit\Builders\Manifest;

defined( 'ABSPATH' ) || exit;

/**
 * Adds the elements of the manifest, `template` and `slot` to what kses and the classic editor allow in posts.
 */
final class Allowed_Html {
	/** What TinyMCE counts as content in a paragraph without text. Its setting replaces the list, so it is repeated. */
	private const NEVER_EMPTY = 'area audio base basefont br code col embed frame hr iframe img input isindex link meta object param pre script source td th track video wbr';

	/**
	 * Extends kses's list. It filters the inside of a template like any other markup.
	 *
	 * @param array<string, mixed> $tags    Attributes by tag.
	 * @param mixed                $context What is being filtered.
	 * @return array<string, mixed>
	 */
	public static function extend( array $tags, mixed $context ): array {
		if ( 'post' !== $context ) {
			return $tags;
		}
		$common = array_fill_keys( array( 'aria-describedby', 'aria-hidden', 'aria-label', 'aria-labelledby', 'class', 'data-*', 'dir', 'hidden', 'id', 'lang', 'role', 'style', 'title' ), true );

		$tags['template'] ??= $common;
		foreach ( self::own_attributes() as $tag => $attributes ) {
			$tags[ $tag ] = $attributes + $common;
		}
		return array_map( static fn( mixed $allowed ): array => ( is_array( $allowed ) ? $allowed : array() ) + array( 'slot' => true ), $tags );
	}

	/**
	 * Stops the classic editor from dropping tags that it does not know. Saving still goes through kses.
	 *
	 * @param array<string, mixed> $settings TinyMCE's settings.
	 * @return array<string, mixed>
	 */
	public static function extend_classic_editor( array $settings ): array {
		$tags  = array_keys( Manifest::elements() );
		$rules = array_map( static fn( string $tag ): string => $tag . '[*]', $tags );

		$settings['non_empty_elements']      = implode( ' ', array( $settings['non_empty_elements'] ?? self::NEVER_EMPTY, ...$tags ) );
		$settings['extended_valid_elements'] = implode( ',', array_filter( array( $settings['extended_valid_elements'] ?? '', ...$rules ) ) );
		return $settings;
	}

	/**
	 * Each element's attributes, as kses rules.
	 *
	 * @return array<string, array<string, mixed>>
	 */
	private static function own_attributes(): array {
		static $rules = array();
		if ( $rules ) {
			return $rules;
		}
		$local = array( 'value_callback' => array( Addresses::class, 'is_local' ) );
		foreach ( Manifest::elements() as $tag => $element ) {
			$rules[ $tag ] = array();
			foreach ( array_keys( $element['attributes'] ) as $name ) {
				$rules[ $tag ][ $name ] = Addresses::is_address_attribute( $name ) ? $local : true;
			}
		}
		// Even on this site, another address could be an upload that poses as a shop.
		unset( $rules['till-shop']['url'] );
		return $rules;
	}
}
