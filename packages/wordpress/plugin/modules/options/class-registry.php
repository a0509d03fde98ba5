<?php
/**
 * The registered options.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Options;

use Tillkit\Extras\Rows;

defined( 'ABSPATH' ) || exit;

/**
 * Knows which options a product has. It has none while the module is off.
 */
final class Registry {
	public const KEY     = '/^[a-z][a-z0-9_-]*$/D';
	public const LONGEST = 5000;

	private const LENGTHS = array(
		'text'     => 200,
		'textarea' => 1000,
		'select'   => null,
		'checkbox' => null,
	);

	/**
	 * The rows of the settings page, or null while the module is off.
	 *
	 * @var array<mixed>|null
	 */
	private static ?array $rows = null;

	/**
	 * Turns the options on.
	 *
	 * @param array<mixed> $rows The rows of the settings page.
	 */
	public static function open( array $rows ): void {
		self::$rows = $rows;
	}

	/**
	 * Every option, by key.
	 *
	 * @return array<string, array<string, mixed>>
	 */
	public static function all(): array {
		if ( null === self::$rows ) {
			return array();
		}
		/**
		 * Filters the options that shoppers can fill in.
		 *
		 * @param array $rows Each with `key`, `label`, `type`, `required`, `max_length`, `choices`, `products` and `categories`.
		 */
		$rows = Rows::by_key( apply_filters( 'tillkit_product_options', self::$rows ), 'tillkit_product_options' );
		return array_filter( array_map( array( self::class, 'complete' ), $rows ) );
	}

	/**
	 * The options that a line of this product can hold, by key. A variation has its parent's.
	 *
	 * @param \WC_Product $product A product or a variation.
	 * @return array<string, array<string, mixed>>
	 */
	public static function of( \WC_Product $product ): array {
		if ( $product->is_type( array( 'grouped', 'external' ) ) ) {
			return array();
		}
		$id = $product->is_type( 'variation' ) ? $product->get_parent_id() : $product->get_id();
		return array_filter(
			self::all(),
			static fn( array $option ): bool => ( ! $option['products'] && ! $option['categories'] )
				|| in_array( (string) $id, $option['products'], true )
				|| self::in_categories( $id, $option['categories'] )
		);
	}

	/**
	 * Whether the product cannot be added without a value.
	 *
	 * @param \WC_Product $product A product or a variation.
	 */
	public static function requires( \WC_Product $product ): bool {
		return in_array( true, array_column( self::of( $product ), 'required' ), true );
	}

	/**
	 * What a product's page asks for. A group asks for the options of the children that can be added there, and
	 * names those children in `products`.
	 *
	 * @param \WC_Product $product Any product.
	 * @return array<array<string, mixed>>
	 */
	public static function offered( \WC_Product $product ): array {
		$public  = static fn( array $option ): array => array_diff_key( $option, array_flip( array( 'products', 'categories' ) ) );
		$options = array_map( $public, self::of( $product ) );
		foreach ( $product->is_type( 'grouped' ) && self::all() ? $product->get_children() : array() as $id ) {
			$child = wc_get_product( $id );
			foreach ( $child && $child->is_purchasable() && ! $child->has_options() ? self::of( $child ) : array() as $key => $option ) {
				$options[ $key ]             ??= $public( $option );
				$options[ $key ]['products'][] = $child->get_id();
			}
		}
		return array_values( $options );
	}

	/**
	 * Whether a product is in one of the categories, or below one.
	 *
	 * @param int      $id    The product.
	 * @param string[] $slugs The categories.
	 */
	private static function in_categories( int $id, array $slugs ): bool {
		foreach ( $slugs as $slug ) {
			$term = get_term_by( 'slug', $slug, 'product_cat' );
			if ( $term && in_array( $term->term_id, wc_get_product_cat_ids( $id ), true ) ) {
				return true;
			}
		}
		return false;
	}

	/**
	 * A row with every field in one form, or null when it cannot be used.
	 *
	 * @param array<string, mixed> $row From the settings or the filter.
	 * @return array<string, mixed>|null
	 */
	private static function complete( array $row ): ?array {
		$type    = (string) ( $row['type'] ?? 'text' );
		$choices = $row['choices'] ?? array();
		$choices = array_map( static fn( mixed $choice ): string => Values::tidy( (string) $choice ), is_array( $choices ) ? $choices : explode( "\n", (string) $choices ) );
		$choices = 'select' === $type ? array_values( array_unique( array_diff( $choices, array( '' ) ) ) ) : array();
		if ( ! preg_match( self::KEY, $row['key'] ) || ! array_key_exists( $type, self::LENGTHS ) || ( 'select' === $type && ! $choices ) ) {
			_doing_it_wrong( 'tillkit_product_options', esc_html( "The option {$row['key']} needs a lower-case key and the type text, textarea, checkbox, or select with choices." ), '0.1.0' );
			return null;
		}
		$length = min( (int) ( $row['max_length'] ?? 0 ), self::LONGEST );
		return array(
			'key'        => $row['key'],
			'label'      => $row['label'],
			'type'       => $type,
			'required'   => ! empty( $row['required'] ),
			'max_length' => self::LENGTHS[ $type ] && $length > 0 ? $length : self::LENGTHS[ $type ],
			'choices'    => $choices,
			'products'   => array_map( 'strval', wp_parse_list( $row['products'] ?? array() ) ),
			'categories' => array_map( 'strval', wp_parse_list( $row['categories'] ?? array() ) ),
		);
	}
}
