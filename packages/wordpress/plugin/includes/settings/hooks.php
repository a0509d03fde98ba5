<?php
/**
 * Starts the settings page.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Settings;

defined( 'ABSPATH' ) || exit;

// After WooCommerce's own entries.
add_action( 'admin_menu', array( Page::class, 'add_to_menu' ), 60 );
add_filter( 'plugin_action_links_' . plugin_basename( \Tillkit\FILE ), array( Page::class, 'add_link' ) );
