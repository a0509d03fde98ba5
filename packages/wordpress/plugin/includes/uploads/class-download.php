<?php
/**
 * Gives an order's files to shop managers.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Uploads;

defined( 'ABSPATH' ) || exit;

/**
 * Links on the order screen, and what they lead to.
 */
final class Download {
	public const ACTION = 'tillkit_download';

	private const CAPABILITY = 'edit_others_shop_orders';

	/**
	 * Prints a link for each file.
	 *
	 * @param \WC_Order $order The order on the screen.
	 */
	public static function show_links( \WC_Order $order ): void {
		foreach ( current_user_can( self::CAPABILITY ) ? Order_Files::of( $order ) : array() as $file ) {
			$query = array(
				'action' => self::ACTION,
				'order'  => $order->get_id(),
				'file'   => $file['id'],
			);
			printf(
				'<p class="form-field form-field-wide"><strong>%s</strong><br><a href="%s">%s</a></p>',
				esc_html( $file['label'] ),
				esc_url( wp_nonce_url( add_query_arg( $query, admin_url( 'admin-post.php' ) ), self::ACTION ) ),
				esc_html( $file['name'] )
			);
		}
	}

	/**
	 * Sends a file so that no browser shows or runs it.
	 */
	public static function send(): void {
		if ( ! current_user_can( self::CAPABILITY ) ) {
			wp_die( esc_html__( 'Only shop managers can download this file.', 'tillkit' ), 403 );
		}
		check_admin_referer( self::ACTION );
		$order = wc_get_order( absint( $_GET['order'] ?? 0 ) );
		$file  = $order instanceof \WC_Order ? Vault::read( Order_Files::path( $order, sanitize_key( $_GET['file'] ?? '' ) ) ) : null;
		if ( ! $file ) {
			wp_die( esc_html__( 'This file is no longer there.', 'tillkit' ), 404 );
		}
		list( $name, $content ) = $file;
		// Stray output of other plugins would spoil the file.
		if ( ob_get_length() ) {
			ob_clean();
		}
		nocache_headers();
		header( 'Content-Type: application/octet-stream' );
		header( sprintf( 'Content-Disposition: attachment; filename="%s"; filename*=UTF-8\'\'%s', preg_replace( '/[^\w.-]/', '_', $name ), rawurlencode( $name ) ) );
		header( 'X-Content-Type-Options: nosniff' );
		header( "Content-Security-Policy: sandbox; default-src 'none'" );
		echo $content; // phpcs:ignore WordPress.Security.EscapeOutput -- A download.
		exit;
	}
}
