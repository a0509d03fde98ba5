<?php
/**
 * A block for each element.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Builders;

use Tillkit\Loading\Script;
use Tillkit\Plugin;

use const Tillkit\FILE;
use const Tillkit\VERSION;

defined( 'ABSPATH' ) || exit;

/**
 * `till-product-card` is `tillkit/product-card`. A post stores only the settings, so no block can become invalid.
 */
final class Blocks {
	private const SCRIPT = 'tillkit-blocks';

	/**
	 * Registers the blocks and their editor script.
	 */
	public static function register(): void {
		$needs = array( 'wp-api-fetch', 'wp-block-editor', 'wp-blocks', 'wp-components', 'wp-data', 'wp-element', 'wp-html-entities', 'wp-i18n' );
		wp_register_script( self::SCRIPT, plugins_url( 'assets/blocks.js', FILE ), $needs, VERSION, true );
		wp_set_script_translations( self::SCRIPT, 'tillkit' );

		foreach ( Controls::elements() as $tag => $element ) {
			register_block_type(
				self::name( $tag ),
				// @phpstan-ignore argument.type (WordPress documents api_version as a string, and compares it as a number.)
				array(
					'api_version'           => 3,
					'title'                 => Controls::label( $tag ),
					'description'           => Controls::plain( $element['description'] ),
					'category'              => 'tillkit',
					'keywords'              => array( 'tillkit', 'woocommerce', $tag ),
					'attributes'            => self::attributes( $element['attributes'] ),
					'uses_context'          => array( 'postId', 'postType', 'tillkit/product' ),
					'provides_context'      => 'till-product' === $tag ? array( 'tillkit/product' => 'product' ) : null,
					'supports'              => array(
						'html'       => false,
						'align'      => array( 'wide', 'full' ),
						'spacing'    => array( 'margin' => true ),
						'typography' => array( 'fontSize' => true ),
					),
					'editor_script_handles' => array( self::SCRIPT ),
					'render_callback'       => static fn( array $settings, string $content, \WP_Block $block ): string => self::render( $tag, $settings, $content, $block ),
				)
			);
		}
	}

	/**
	 * Adds the inserter's category.
	 *
	 * @param array<int, array<string, mixed>> $categories The others.
	 * @return array<int, array<string, mixed>>
	 */
	public static function add_category( array $categories ): array {
		$categories[] = array(
			'slug'  => 'tillkit',
			'title' => 'Tillkit',
		);
		return $categories;
	}

	/**
	 * Gives the editor script the controls, and what its previews need.
	 */
	public static function describe_to_editor(): void {
		$blocks = array();
		foreach ( array_keys( Controls::elements() ) as $tag ) {
			$blocks[] = array(
				'name'     => self::name( $tag ),
				'tag'      => $tag,
				'title'    => Controls::label( $tag ),
				'controls' => array_values( Controls::of( $tag ) ),
			);
		}
		$script = Script::FOLDER . 'tillkit.js';
		$newest = array(
			'status'     => 'publish',
			'visibility' => 'catalog',
			'limit'      => 1,
			'return'     => 'ids',
		);
		$data   = array(
			'blocks' => $blocks,
			'script' => add_query_arg( 'ver', hash_file( 'crc32b', plugin_dir_path( FILE ) . $script ), plugins_url( $script, FILE ) ),
			'shop'   => add_query_arg( 'rest_route', '/', home_url( '/' ) ),
			'sample' => Plugin::has_woocommerce() ? (string) current( wc_get_products( $newest ) ) : '',
		);
		wp_add_inline_script( self::SCRIPT, 'var tillkitBlocks = ' . wp_json_encode( $data, JSON_HEX_TAG ) . ';', 'before' );
	}

	/**
	 * A block's name.
	 *
	 * @param string $tag Its element.
	 */
	private static function name( string $tag ): string {
		return 'tillkit/' . substr( $tag, strlen( 'till-' ) );
	}

	/**
	 * A block's attributes, named as the element's are.
	 *
	 * @param array<string, array<string, mixed>> $attributes The element's.
	 * @return array<string, array<string, mixed>>
	 */
	private static function attributes( array $attributes ): array {
		$scalar  = array( 'type' => array( 'string', 'number' ) );
		$schemas = array_fill_keys( array( 'id', 'accent', 'radius' ), $scalar );
		foreach ( $attributes as $name => $attribute ) {
			$schemas[ $name ] = 'boolean' === $attribute['kind'] ? array( 'type' => 'boolean' ) : $scalar;
		}
		return $schemas;
	}

	/**
	 * Renders one.
	 *
	 * @param string       $tag      The element.
	 * @param array<mixed> $settings The block's attributes.
	 * @param string       $content  Its inner blocks.
	 * @param \WP_Block    $block    The block, for its context.
	 */
	private static function render( string $tag, array $settings, string $content, \WP_Block $block ): string {
		$post_id = isset( $block->context['postId'] ) ? (int) $block->context['postId'] : null;
		$html    = Renderer::render( $tag, $settings, trim( $content ), $post_id );
		return $html ? '<div ' . get_block_wrapper_attributes() . ">$html</div>" : '';
	}
}
