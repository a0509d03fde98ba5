<?php
/**
 * Puts products' data in the page.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Builders;

use Automattic\WooCommerce\StoreApi\SchemaController;
use Automattic\WooCommerce\StoreApi\StoreApi;

defined( 'ABSPATH' ) || exit;

/**
 * Prints each product's Store API reply once, so that the first paint needs no request. It goes in the footer,
 * where no content filter rewrites it and no discarded rendering, such as an excerpt's, swallows it.
 */
final class Embedded_Products {
	/**
	 * Whether each product has been dealt with, by id.
	 *
	 * @var array<int, bool>
	 */
	private static array $done = array();

	/**
	 * Asks for a product to be printed.
	 *
	 * @param int $id A public product.
	 */
	public static function add( int $id ): void {
		self::$done[ $id ] ??= false;
	}

	/**
	 * Prints those that are waiting.
	 */
	public static function print_waiting(): void {
		$user = get_current_user_id();
		foreach ( array_keys( self::$done, false, true ) as $id ) {
			self::$done[ $id ] = true;

			$json = self::reply( $id, 0 );
			// A customer with prices of their own is not shown a guest's: their browser asks the shop.
			if ( $json && ( ! $user || self::reply( $id, $user ) === $json ) ) {
				wp_print_inline_script_tag(
					$json,
					array(
						'type'              => 'application/json',
						'data-till-product' => (string) $id,
					)
				);
			}
		}
	}

	/**
	 * The reply as JSON, made without this visitor's address, session, cart or requested URL.
	 * It is empty if making it failed or made a nonce, as a form in a description does.
	 *
	 * @param int $id   The product.
	 * @param int $user Whom to make it for; 0 is a guest.
	 */
	private static function reply( int $id, int $user ): string {
		$woo        = WC();
		$before     = array( $woo->customer, $woo->session, $woo->cart, $_SERVER, get_current_user_id() );
		$made_nonce = false;
		$note_nonce = static function ( mixed $life ) use ( &$made_nonce ): mixed {
			$made_nonce = true;
			return $life;
		};
		try {
			$woo->customer          = null; // @phpstan-ignore assign.propertyType (It is null in REST requests too.)
			$woo->cart              = null; // @phpstan-ignore assign.propertyType (It is null in REST requests too.)
			$woo->session           = new class() extends \WC_Session {};
			$_SERVER['REQUEST_URI'] = wp_make_link_relative( (string) get_permalink( $id ) );
			wp_set_current_user( $user );
			add_filter( 'nonce_life', $note_nonce );

			$reply = StoreApi::container()->get( SchemaController::class )->get( 'product' )->get_item_response( wc_get_product( $id ) );
			return $made_nonce ? '' : (string) wp_json_encode( $reply, JSON_HEX_TAG | JSON_HEX_AMP | JSON_UNESCAPED_SLASHES );
		} catch ( \Throwable $error ) {
			// An extension may count on the cart. The element then asks the shop itself.
			wc_get_logger()->warning( "Product $id was not embedded: {$error->getMessage()}", array( 'source' => 'tillkit' ) );
			return '';
		} finally {
			remove_filter( 'nonce_life', $note_nonce );
			wp_set_current_user( array_pop( $before ) );
			list( $woo->customer, $woo->session, $woo->cart, $_SERVER ) = $before;
		}
	}
}
