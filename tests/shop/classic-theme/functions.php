<?php
/**
 * Sets the theme up.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

/**
 * Declares what the theme supports.
 */
function set_up_classic_theme(): void {
	add_theme_support( 'title-tag' );
	add_theme_support( 'woocommerce' );
}

/**
 * Prints the styles inline, since the theme's folder may be outside the web root.
 */
function print_classic_theme_styles(): void {
	echo '<style>';
	readfile( __DIR__ . '/style.css' ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
	echo '</style>';
}

add_action( 'after_setup_theme', __NAMESPACE__ . '\set_up_classic_theme' );
add_action( 'wp_head', __NAMESPACE__ . '\print_classic_theme_styles' );
