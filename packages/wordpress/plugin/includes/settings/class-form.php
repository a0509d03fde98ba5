<?php
/**
 * Prints the settings form.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Settings;

use Tillkit\Modules;
use Tillkit\Options;

defined( 'ABSPATH' ) || exit;

/**
 * The allowed origins and a card for each module.
 */
final class Form {
	/**
	 * Without arguments, the form shows what is stored.
	 *
	 * @param array<mixed>          $typed  The values of a submission that had errors.
	 * @param array<string, string> $errors Messages by the name of the control.
	 */
	public function __construct( private array $typed = array(), private array $errors = array() ) {}

	/**
	 * Prints how the last save went.
	 */
	public function print_outcome(): void {
		if ( $this->errors ) {
			printf(
				'<div class="notice notice-error inline" id="tillkit-errors" role="alert" tabindex="-1"><p><strong>%s</strong> %s</p><ul>',
				esc_html__( 'These settings were not saved.', 'tillkit' ),
				esc_html__( 'The others were. A module is switched on only when its settings are right.', 'tillkit' )
			);
			foreach ( $this->errors as $name => $message ) {
				printf( '<li><a href="#%s">%s</a>: %s</li>', esc_attr( Controls::id( $name ) ), esc_html( self::label( $name ) ), esc_html( $message ) );
			}
			echo '</ul></div>';
		} elseif ( isset( $_GET['updated'] ) && 'woocommerce' === get_admin_page_parent() ) { // phpcs:ignore WordPress.Security.NonceVerification -- Changes nothing.
			printf( '<div class="notice notice-success inline" role="status"><p>%s</p></div>', esc_html__( 'Settings saved.', 'tillkit' ) );
		}
	}

	/**
	 * Prints the form.
	 *
	 * @param string $action Where it is sent.
	 */
	public function render( string $action ): void {
		$controls = new Controls( $this->errors );
		printf( '<form method="post" action="%s" novalidate>', esc_url( $action ) );
		wp_nonce_field( Page::NONCE );
		printf(
			'<h2>%s</h2><section class="tillkit-card"><header><p>%s</p></header><div class="tillkit-body">',
			esc_html__( 'Other sites', 'tillkit' ),
			esc_html__( 'Pages on these sites can show your products and fill a cart. Their visitors are always guests. This site needs no entry.', 'tillkit' )
		);
		$origins = array(
			'type'        => 'textarea',
			'label'       => self::label( 'origins' ),
			'description' => __( 'One address on each line. Matches are exact: with and without www are two sites.', 'tillkit' ),
			'placeholder' => 'https://blog.example',
			'required'    => false,
		);
		$controls->field( 'origins', $origins, $this->typed['origins'] ?? implode( "\n", array_filter( Options::get( 'origins' ), 'is_string' ) ) );
		echo '</div></section>';
		if ( Modules::all() ) {
			printf( '<h2>%s</h2>', esc_html__( 'Modules', 'tillkit' ) );
		}
		foreach ( Modules::all() as $id => $module ) {
			$this->module( $controls, $id, $module );
		}
		printf( '<input type="hidden" name="complete" value="1"><p class="tillkit-save"><button class="button button-primary">%s</button></p></form>', esc_html__( 'Save changes', 'tillkit' ) );
	}

	/**
	 * Prints a module's switch and settings.
	 *
	 * @param Controls             $controls Prints the settings.
	 * @param string               $id       The module.
	 * @param array<string, mixed> $module   Its definition.
	 */
	private function module( Controls $controls, string $id, array $module ): void {
		$typed = (array) ( $this->typed['modules'][ $id ] ?? array() );
		printf(
			'<section class="tillkit-card tillkit-module" aria-labelledby="%1$s-label"><header>
				<div><h3><label id="%1$s-label" for="%1$s">%3$s</label></h3><p id="%1$s-notes">%4$s</p></div>
				<input type="hidden" name="%2$s" value="">
				<input type="checkbox" role="switch" class="tillkit-switch" id="%1$s" name="%2$s" value="1" aria-describedby="%1$s-notes"%5$s>
			</header>',
			esc_attr( Controls::id( "modules[$id][enabled]" ) ),
			esc_attr( "modules[$id][enabled]" ),
			esc_html( $module['label'] ),
			esc_html( $module['description'] ),
			checked( (bool) ( $typed['enabled'] ?? isset( Modules::enabled()[ $id ] ) ), true, false )
		);
		if ( $module['settings'] ) {
			echo '<div class="tillkit-body">';
			foreach ( Modules::settings( $id ) as $key => $stored ) {
				$field = $module['settings'][ $key ];
				$controls->field( "modules[$id][settings][$key]", $field, 'secret' === $field['type'] ? $stored : $typed['settings'][ $key ] ?? $stored );
			}
			echo '</div>';
		}
		echo '</section>';
	}

	/**
	 * Names a control for the list of errors.
	 *
	 * @param string $name `origins`, or `modules[id][settings][key]` with `[row][key]` after it in a list.
	 */
	private static function label( string $name ): string {
		if ( 'origins' === $name ) {
			return __( 'Allowed origins', 'tillkit' );
		}
		$path   = explode( '[', str_replace( ']', '', $name ) );
		$module = Modules::all()[ $path[1] ];
		$field  = $module['settings'][ $path[3] ];
		$labels = array( $module['label'], $field['label'] );
		if ( isset( $path[5] ) ) {
			/* translators: %d: the row's number. */
			array_push( $labels, sprintf( __( 'Row %d', 'tillkit' ), (int) $path[4] + 1 ), $field['fields'][ $path[5] ]['label'] );
		}
		return implode( ' › ', $labels );
	}
}
