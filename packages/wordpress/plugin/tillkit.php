<?php
/**
 * Plugin Name:          Tillkit
 * Description:          Product cards, carts and more as tags, shortcodes, blocks and Elementor widgets.
 * Version:              0.1.0
 * Requires at least:    6.6
 * Requires PHP:         8.0
 * WC requires at least: 9.3
 * WC tested up to:      10.9
 * Author:               Tillkit contributors
 * License:              MIT
 * Text Domain:          tillkit
 * Update URI:           false
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit;

defined( 'ABSPATH' ) || exit;

const VERSION = '0.1.0';
const FILE    = __FILE__;

require __DIR__ . '/includes/autoload.php';
require __DIR__ . '/includes/functions.php';

Plugin::start();
