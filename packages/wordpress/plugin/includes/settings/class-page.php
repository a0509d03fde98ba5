<?php
/**
 * The page WooCommerce > Tillkit.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Settings;

use Tillkit\Plugin;

defined( 'ABSPATH' ) || exit;

/**
 * Puts the page in the menu and guards its form.
 */
final class Page {
	public const NONCE = 'tillkit_settings';
	private const SLUG = 'tillkit';

	/**
	 * The form as it is to be shown.
	 *
	 * @var Form
	 */
	private static Form $form;

	/**
	 * Adds the page. Without WooCommerce it goes under Settings, to say what is missing.
	 */
	public static function add_to_menu(): void {
		$parent = Plugin::has_woocommerce() ? 'woocommerce' : 'options-general.php';
		$hook   = add_submenu_page( $parent, 'Tillkit', 'Tillkit', self::capability(), self::SLUG, array( self::class, 'render' ) );
		if ( $hook ) {
			add_action( "load-$hook", array( self::class, 'load' ) );
		}
	}

	/**
	 * Adds "Settings" to the plugin's row in the list of plugins.
	 *
	 * @param string[] $links The links so far.
	 * @return string[]
	 */
	public static function add_link( array $links ): array {
		return array( 'settings' => sprintf( '<a href="%s">%s</a>', esc_url( self::url() ), esc_html__( 'Settings', 'tillkit' ) ) ) + $links;
	}

	/**
	 * Saves the form, if it was sent, before any output.
	 */
	public static function load(): void {
		self::$form = new Form();
		if ( 'POST' === sanitize_text_field( wp_unslash( $_SERVER['REQUEST_METHOD'] ?? '' ) ) ) {
			self::save();
		}
		wp_enqueue_style( 'tillkit-settings', plugins_url( 'includes/settings/settings.css', \Tillkit\FILE ), array(), \Tillkit\VERSION );
		wp_enqueue_script( 'tillkit-settings', plugins_url( 'includes/settings/settings.js', \Tillkit\FILE ), array(), \Tillkit\VERSION, true );
	}

	/**
	 * Prints the page.
	 */
	public static function render(): void {
		printf(
			'<div class="wrap tillkit-settings"><h1>Tillkit <span class="tillkit-version">%s</span></h1><p class="tillkit-lead">%s</p><hr class="wp-header-end">',
			esc_html( \Tillkit\VERSION ),
			esc_html__( 'Your products and cart, on any page.', 'tillkit' )
		);
		self::$form->print_outcome();
		echo '<div class="tillkit-columns">';
		Status::render();
		if ( Plugin::has_woocommerce() ) {
			self::$form->render( self::url() );
		}
		echo '</div></div>';
	}

	/**
	 * Saves, then redirects, or stays to show what is wrong.
	 */
	private static function save(): void {
		if ( ! current_user_can( self::capability() ) ) {
			wp_die( esc_html__( 'You may not change these settings.', 'tillkit' ), 403 );
		}
		check_admin_referer( self::NONCE );
		// PHP drops the values past `max_input_vars`. Saving the rest would cut a list short.
		if ( ! isset( $_POST['complete'] ) ) {
			wp_die(
				esc_html__( 'Nothing was saved: only part of the form arrived. Ask your host to raise max_input_vars.', 'tillkit' ),
				'',
				array(
					'response'  => 400,
					'back_link' => true,
				)
			);
		}
		$typed  = wp_unslash( $_POST );
		$errors = Submission::save( $typed );
		if ( ! $errors ) {
			wp_safe_redirect( add_query_arg( 'updated', '1', self::url() ), 303 );
			exit;
		}
		self::$form = new Form( $typed, $errors );
	}

	/**
	 * Who may see and change the settings.
	 */
	private static function capability(): string {
		return Plugin::has_woocommerce() ? 'manage_woocommerce' : 'manage_options';
	}

	/**
	 * The page's address.
	 */
	private static function url(): string {
		return admin_url( ( Plugin::has_woocommerce() ? 'admin.php' : 'options-general.php' ) . '?page=' . self::SLUG );
	}
}
