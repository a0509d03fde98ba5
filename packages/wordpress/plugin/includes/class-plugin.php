<?php
/**
 * Starts the plugin.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit;

defined( 'ABSPATH' ) || exit;

/**
 * Starts each feature once WooCommerce is known to be there.
 */
final class Plugin {
	public const REST_NAMESPACE = 'tillkit/v1';

	/**
	 * Adds the first hooks.
	 */
	public static function start(): void {
		add_action( 'before_woocommerce_init', array( self::class, 'declare_compatibility' ) );
		add_action( 'plugins_loaded', array( self::class, 'load' ) );
	}

	/**
	 * Tells WooCommerce that order tables and block checkout are supported.
	 */
	public static function declare_compatibility(): void {
		foreach ( array( 'custom_order_tables', 'cart_checkout_blocks' ) as $feature ) {
			\Automattic\WooCommerce\Utilities\FeaturesUtil::declare_compatibility( $feature, FILE );
		}
	}

	/**
	 * Whether WooCommerce is active.
	 */
	public static function has_woocommerce(): bool {
		return function_exists( 'WC' );
	}

	/**
	 * Each folder of includes/ is a feature, started by its hooks.php. Each decides what it does without WooCommerce.
	 */
	public static function load(): void {
		foreach ( (array) glob( __DIR__ . '/*/hooks.php' ) as $hooks ) {
			require $hooks;
		}
		if ( self::has_woocommerce() ) {
			// Labels are translated, which may not happen before `init`. WooCommerce starts at priority 0.
			add_action( 'init', array( Modules::class, 'boot' ), 1 );
		} else {
			add_action( 'admin_notices', array( self::class, 'ask_for_woocommerce' ) );
		}
	}

	/**
	 * Says what is missing, on the Plugins screen only.
	 */
	public static function ask_for_woocommerce(): void {
		if ( 'plugins' === get_current_screen()?->id ) {
			wp_admin_notice(
				esc_html__( 'Tillkit shows nothing until WooCommerce is active. Your pages and settings are kept.', 'tillkit' ),
				array( 'type' => 'warning' )
			);
		}
	}
}
