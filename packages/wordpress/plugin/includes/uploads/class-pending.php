<?php
/**
 * Files that belong to a cart.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Uploads;

use Tillkit\Fields\Field;
use Tillkit\Fields\Form;

defined( 'ABSPATH' ) || exit;

/**
 * A file's name is made of keyed hashes of its shopper, its field and its random id. So nothing is written to the
 * session, an id is of no use to anyone else, and not even its shopper knows its address.
 */
final class Pending {
	public const CLEAN_UP = 'tillkit_clean_up_uploads';

	private const LIFETIME  = 2 * DAY_IN_SECONDS;
	private const PER_FIELD = 3;
	private const MAX_FILES = 5000;

	/**
	 * Answers POST wc/store/v1/tillkit/uploads.
	 *
	 * @param \WP_REST_Request $request The request.
	 * @param Form             $form    The shopper's form.
	 * @return array{id: string}|\WP_Error
	 */
	public static function receive( \WP_REST_Request $request, Form $form ): array|\WP_Error {
		$field = $form->fields[ $request['field'] ] ?? null;
		if ( 'file' !== $field?->type() || WC()->cart->is_empty() ) {
			return new \WP_Error( 'tillkit_unknown_field', __( 'The form has changed. Please reload the page.', 'tillkit' ), array( 'status' => 400 ) );
		}
		$file    = $request->get_file_params()['file'] ?? null;
		$refusal = Rules::refusal( $field, $file );
		if ( $refusal ) {
			return $refusal;
		}
		$id = bin2hex( random_bytes( 16 ) );
		if ( ! Vault::locked( static fn(): bool => self::store( $field, $id, $file ) ) ) {
			wc_get_logger()->error( 'A checkout file was refused: uploads/tillkit-private is not writable, tillkit_upload_space is used up, or the option tillkit_upload_key is damaged.', array( 'source' => 'tillkit' ) );
			return new \WP_Error( 'tillkit_file_space', __( 'We cannot take files just now. Please try again later.', 'tillkit' ), array( 'status' => 409 ) );
		}
		if ( ! as_has_scheduled_action( self::CLEAN_UP ) ) {
			as_schedule_recurring_action( time() + HOUR_IN_SECONDS, 6 * HOUR_IN_SECONDS, self::CLEAN_UP, array(), 'tillkit', true );
		}
		return array( 'id' => $id );
	}

	/**
	 * The path of a file that this shopper sent for this field.
	 *
	 * @param Field  $field The field.
	 * @param string $id    What the upload answered.
	 */
	public static function find( Field $field, string $id ): ?string {
		$path = self::path( $field, $id );
		return is_file( $path ) ? $path : null;
	}

	/**
	 * Deletes this shopper's files. An order has copies of its own.
	 */
	public static function discard(): void {
		if ( WC()->session ) {
			array_map( 'wp_delete_file', Vault::find( self::prefix( WC()->session->get_customer_id() ) ) );
		}
	}

	/**
	 * Keeps the files of a guest who signs in.
	 *
	 * @param mixed $guest The old session's id.
	 * @param mixed $user  The new one.
	 */
	public static function hand_over( mixed $guest, mixed $user ): void {
		foreach ( Vault::find( self::prefix( $guest ) ) as $path ) {
			rename( $path, str_replace( self::prefix( $guest ), self::prefix( $user ), $path ) ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- See Vault.
		}
	}

	/**
	 * Deletes abandoned files.
	 */
	public static function clean_up(): void {
		foreach ( Vault::find( 'pending/' ) as $path ) {
			if ( filemtime( $path ) < time() - self::LIFETIME ) {
				wp_delete_file( $path );
			}
		}
	}

	/**
	 * Stores a file if there is room. A shopper's newest files for a field push out the older ones.
	 *
	 * @param Field                $field The field.
	 * @param string               $id    The new id.
	 * @param array<string, mixed> $file  As PHP received it.
	 */
	private static function store( Field $field, string $id, array $file ): bool {
		// For shops whose scheduled actions do not run.
		self::clean_up();

		/**
		 * Filters how much room the files of all carts may take together. Files of orders do not count.
		 *
		 * @param int $bytes 500 MB by default.
		 */
		$space = (int) apply_filters( 'tillkit_upload_space', 500 * MB_IN_BYTES );
		$all   = Vault::find( 'pending/' );
		if ( count( $all ) >= self::MAX_FILES || array_sum( array_map( 'filesize', $all ) ) + $file['size'] > $space ) {
			return false;
		}

		$earlier = Vault::find( self::field_prefix( $field ) );
		$stem    = mb_substr( sanitize_file_name( pathinfo( $file['name'], PATHINFO_FILENAME ) ), 0, 100 );
		$name    = ( '' === $stem ? 'file' : str_replace( '.', '-', $stem ) ) . '.' . strtolower( pathinfo( $file['name'], PATHINFO_EXTENSION ) );
		if ( ! Vault::write( self::path( $field, $id ), $name, $file['tmp_name'] ) ) {
			wp_delete_file( self::path( $field, $id ) );
			return false;
		}
		usort( $earlier, static fn( string $a, string $b ): int => filemtime( $b ) <=> filemtime( $a ) );
		array_map( 'wp_delete_file', array_slice( $earlier, self::PER_FIELD - 1 ) );
		return true;
	}

	/**
	 * How the names of a shopper's files begin.
	 *
	 * @param mixed $shopper The session's id.
	 */
	private static function prefix( mixed $shopper ): string {
		return 'pending/' . wp_hash( "tillkit shopper $shopper" ) . '-';
	}

	/**
	 * How the names of this shopper's files for a field begin. A billing field and its shipping twin share theirs.
	 *
	 * @param Field $field The field.
	 */
	private static function field_prefix( Field $field ): string {
		$rules = array( preg_replace( '/^(billing|shipping)_/', '', $field->key ), Rules::endings( $field ), Rules::max_size( $field ) );
		return self::prefix( WC()->session->get_customer_id() ) . wp_hash( 'tillkit field ' . wp_json_encode( $rules ) ) . '-';
	}

	/**
	 * Where a file of this shopper's belongs.
	 *
	 * @param Field  $field The field.
	 * @param string $id    Its id.
	 */
	private static function path( Field $field, string $id ): string {
		return Vault::path( self::field_prefix( $field ) . wp_hash( "tillkit file $id" ) . '.bin' );
	}
}
