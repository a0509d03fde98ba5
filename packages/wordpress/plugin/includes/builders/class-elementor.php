<?php
/**
 * Joins Elementor.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Builders;

use const Tillkit\VERSION;

defined( 'ABSPATH' ) || exit;

/**
 * Runs only on Elementor's own hooks, so nothing here is loaded without it.
 */
final class Elementor {
	/**
	 * Adds the panel's category.
	 *
	 * @param \Elementor\Elements_Manager $elements Elementor's registry.
	 */
	public static function add_category( \Elementor\Elements_Manager $elements ): void {
		$elements->add_category( 'tillkit', array( 'title' => 'Tillkit' ) );
	}

	/**
	 * Adds a widget for each element.
	 *
	 * @param \Elementor\Widgets_Manager $widgets Elementor's registry.
	 */
	public static function register( \Elementor\Widgets_Manager $widgets ): void {
		foreach ( array_keys( Controls::elements() ) as $tag ) {
			$widgets->register( new Elementor_Widget( array(), array( 'tillkit_tag' => $tag ) ) );
		}
	}

	/**
	 * Makes a click in the preview select the widget: Elementor cannot stop links inside a shadow root.
	 * The least height keeps it from marking a widget that is still loading as empty.
	 */
	public static function style_preview(): void {
		$tags = implode( ',', array_keys( Controls::elements() ) );
		wp_register_style( 'tillkit-preview', false, array(), VERSION );
		wp_enqueue_style( 'tillkit-preview' );
		wp_add_inline_style( 'tillkit-preview', "$tags{pointer-events:none}[data-widget_type^=till-]{min-height:1.5em}" );
	}
}
