<?php
/**
 * Files that belong to an order.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Uploads;

use Automattic\WooCommerce\StoreApi\Exceptions\RouteException;
use Tillkit\Fields\Answers;
use Tillkit\Fields\Field;
use Tillkit\Stored;

defined( 'ABSPATH' ) || exit;

/**
 * An order gets copies, so that the cart still has its files if the payment is declined.
 */
final class Order_Files {
	private const META = '_tillkit_files';

	/**
	 * Replaces an order's files.
	 *
	 * @param \WC_Order            $order   The order.
	 * @param Answers              $answers Checked values.
	 * @param array<string, Field> $fields  The file fields that are filled in.
	 * @return array<string, string> The files' names, by field.
	 * @throws RouteException If a file cannot be kept.
	 */
	public static function attach( \WC_Order $order, Answers $answers, array $fields ): array {
		if ( self::of( $order ) ) {
			self::delete( $order->get_id() );
			$order->delete_meta_data( self::META );
		}
		$files = array();
		foreach ( $fields as $key => $field ) {
			$source = (string) Pending::find( $field, (string) $answers->value( $field ) );
			$name   = Vault::read( $source )[0] ?? null;
			$id     = bin2hex( random_bytes( 16 ) );
			if ( null === $name || ! copy( $source, self::path( $order, $id ) ) ) {
				$message = __( 'We could not keep your file. Please choose it again.', 'tillkit' );
				// phpcs:ignore WordPress.Security.EscapeOutput -- The data is text, and is sent as JSON.
				throw new RouteException( 'tillkit_invalid_fields', esc_html( $message ), 400, array( 'tillkit_fields' => array( $key => $message ) ) );
			}
			$files[ $key ] = array(
				'id'    => $id,
				'name'  => $name,
				'label' => $field->label(),
			);
		}
		if ( $files ) {
			$order->update_meta_data(
				self::META,
				array(
					'version' => 1,
					'files'   => $files,
				)
			);
		}
		return wp_list_pluck( $files, 'name' );
	}

	/**
	 * An order's files.
	 *
	 * @param \WC_Order $order The order.
	 * @return array<array<string, string>> Each one's `id`, `name` and `label`, by field.
	 */
	public static function of( \WC_Order $order ): array {
		return Stored::rows( $order->get_meta( self::META ), 'files', array( 'id', 'name', 'label' ) );
	}

	/**
	 * Where a file of an order is.
	 *
	 * @param \WC_Order $order The order.
	 * @param string    $id    The file's id.
	 */
	public static function path( \WC_Order $order, string $id ): string {
		return Vault::path( "orders/{$order->get_id()}-" . sanitize_key( $id ) . '.bin' );
	}

	/**
	 * Deletes an order's files from the disk.
	 *
	 * @param mixed $order_id The order's id.
	 */
	public static function delete( mixed $order_id ): void {
		array_map( 'wp_delete_file', Vault::find( 'orders/' . (int) $order_id . '-' ) );
	}

	/**
	 * Removes the files and their names with the rest of an order's personal data.
	 *
	 * @param \WC_Order $order The order.
	 */
	public static function erase( \WC_Order $order ): void {
		self::delete( $order->get_id() );
		foreach ( array_keys( self::of( $order ) ) as $key ) {
			$order->delete_meta_data( ( new Field( (string) $key, 'order', array(), '' ) )->meta_key() );
		}
		$order->delete_meta_data( self::META );
		$order->save_meta_data();
	}
}
