<?php
/**
 * What a file field accepts.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Uploads;

use Tillkit\Fields\Field;

defined( 'ABSPATH' ) || exit;

/**
 * Goes by a file's content, never by the type that the browser claims.
 */
final class Rules {
	private const ENDINGS = array( 'jpg', 'jpeg', 'png', 'webp', 'pdf' );
	private const NEVER   = array( 'htm', 'html', 'js', 'svg', 'svgz', 'xml', 'exe', 'swf', 'class' );

	/**
	 * The endings that both the field and WordPress allow, without dots.
	 *
	 * @param Field $field The field.
	 * @return string[]
	 */
	public static function endings( Field $field ): array {
		$asked = array_map( static fn( $ending ): string => strtolower( trim( (string) $ending, ' .' ) ), (array) ( $field->args['tillkit_accept'] ?? self::ENDINGS ) );
		return array_values( array_diff( array_intersect( $asked, explode( '|', implode( '|', array_keys( get_allowed_mime_types() ) ) ) ), self::NEVER ) );
	}

	/**
	 * In bytes. A file is encrypted in memory, which sets the ceiling.
	 *
	 * @param Field $field The field.
	 */
	public static function max_size( Field $field ): int {
		$server = (int) wp_max_upload_size();
		return min( (int) ( $field->args['tillkit_max_size'] ?? 5 * MB_IN_BYTES ), 20 * MB_IN_BYTES, $server > 0 ? $server : PHP_INT_MAX );
	}

	/**
	 * Why a file is refused, if it is.
	 *
	 * @param Field                     $field The field.
	 * @param array<string, mixed>|null $file  As PHP received it. PHP drops a request's files if it is too large.
	 */
	public static function refusal( Field $field, ?array $file ): ?\WP_Error {
		$error = $file['error'] ?? UPLOAD_ERR_INI_SIZE;
		if ( in_array( $error, array( UPLOAD_ERR_INI_SIZE, UPLOAD_ERR_FORM_SIZE ), true ) || ( UPLOAD_ERR_OK === $error && $file['size'] > self::max_size( $field ) ) ) {
			/* translators: %s: a size, such as 5 MB. */
			return new \WP_Error( 'tillkit_file_size', sprintf( __( 'Choose a file of %s or less.', 'tillkit' ), size_format( self::max_size( $field ) ) ), array( 'status' => 413 ) );
		}
		if ( UPLOAD_ERR_OK !== $error || ! is_uploaded_file( $file['tmp_name'] ) ) {
			return new \WP_Error( 'tillkit_file_incomplete', __( 'The file did not arrive whole. Please try again.', 'tillkit' ), array( 'status' => 400 ) );
		}
		$ending = strtolower( pathinfo( $file['name'], PATHINFO_EXTENSION ) );
		if ( ! $file['size'] || ! in_array( $ending, self::endings( $field ), true ) || ! self::is_genuine( $file['tmp_name'], $ending ) ) {
			/* translators: %s: a list, such as "PNG, PDF". */
			return new \WP_Error( 'tillkit_file_type', sprintf( __( 'Choose a file of one of these kinds: %s.', 'tillkit' ), strtoupper( implode( ', ', self::endings( $field ) ) ) ), array( 'status' => 415 ) );
		}
		return null;
	}

	/**
	 * Whether a file holds what its ending says. WordPress alone lets unknown bytes pass as any document, and
	 * everything where PHP lacks fileinfo.
	 *
	 * @param string $path   Where it is.
	 * @param string $ending Its ending.
	 */
	private static function is_genuine( string $path, string $ending ): bool {
		$found = wp_check_filetype_and_ext( $path, "file.$ending" );
		if ( ! $found['type'] || wp_check_filetype( "file.$ending" )['type'] !== $found['type'] ) {
			return false;
		}
		$start = (string) file_get_contents( $path, false, null, 0, 5 ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
		return match ( true ) {
			str_starts_with( $found['type'], 'image/' ) => (bool) wp_get_image_mime( $path ),
			'pdf' === $ending => '%PDF-' === $start,
			(bool) preg_match( '/zip$|openxml|opendocument/', $found['type'] ) => str_starts_with( $start, "PK\x03\x04" ),
			default => function_exists( 'mime_content_type' ) && 'application/octet-stream' !== mime_content_type( $path ),
		};
	}
}
