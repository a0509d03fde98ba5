<?php
/**
 * Keeps tags whole through WordPress's filters. It runs without WooCommerce too, so that saving loses nothing.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Markup;

defined( 'ABSPATH' ) || exit;

// Late, so that tags which other plugins allow can go in slots too.
add_filter( 'wp_kses_allowed_html', array( Allowed_Html::class, 'extend' ), 100, 2 );
add_filter( 'tiny_mce_before_init', array( Allowed_Html::class, 'extend_classic_editor' ) );
Paragraphs::guard( 'the_content', 'widget_text_content', 'woocommerce_short_description', 'term_description' );
