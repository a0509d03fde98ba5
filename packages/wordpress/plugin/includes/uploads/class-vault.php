<?php
/**
 * Where shoppers' files are kept.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Uploads;

defined( 'ABSPATH' ) || exit;

// phpcs:disable WordPress.WP.AlternativeFunctions, WordPress.PHP.DiscouragedPHPFunctions -- WP_Filesystem cannot lock, and may ask for credentials. Base64 holds a key.

/**
 * The uploads folder is the only one that is sure to be writable, and nginx serves all of it. So the names cannot
 * be guessed and the files are encrypted, with a key that is in the database.
 *
 * A file is "TK1", a nonce, and a secretbox of its name, a line break and its content.
 */
final class Vault {
	private const FORMAT = 'TK1';
	private const OPTION = 'tillkit_upload_key';

	/**
	 * A path in the folder.
	 *
	 * @param string $name Such as "pending/abc".
	 */
	public static function path( string $name ): string {
		return wp_upload_dir( null, false )['basedir'] . "/tillkit-private/$name";
	}

	/**
	 * The paths of the files whose names begin a certain way.
	 *
	 * @param string $start Such as "pending/abc".
	 * @return string[]
	 */
	public static function find( string $start ): array {
		return array_filter( (array) glob( addcslashes( self::path( $start ), '*?[]' ) . '*.bin' ) );
	}

	/**
	 * Makes the folders, and runs a task while no other upload is being stored.
	 *
	 * @param callable $task The task.
	 * @return mixed Its result, or false if the folder cannot be written.
	 */
	public static function locked( callable $task ): mixed {
		foreach ( array( '', 'pending/', 'orders/' ) as $folder ) {
			if ( ! wp_mkdir_p( self::path( $folder ) ) || ! wp_is_writable( self::path( $folder ) ) ) {
				return false;
			}
			if ( ! is_file( self::path( "{$folder}index.html" ) ) ) {
				file_put_contents( self::path( "{$folder}index.html" ), '' );
				file_put_contents( self::path( "$folder.htaccess" ), "<IfModule mod_authz_core.c>\nRequire all denied\n</IfModule>\n" );
			}
		}
		$lock = fopen( self::path( 'lock' ), 'c' );
		if ( ! $lock ) {
			return false;
		}
		flock( $lock, LOCK_EX );
		try {
			return $task();
		} finally {
			fclose( $lock );
		}
	}

	/**
	 * Stores a file. Call it within `locked`, because the first call makes the key.
	 *
	 * @param string $path   Where.
	 * @param string $name   The shopper's name for it, on one line.
	 * @param string $source Where it is now.
	 */
	public static function write( string $path, string $name, string $source ): bool {
		if ( ! self::key() ) {
			$stored = array(
				'version' => 1,
				'key'     => base64_encode( sodium_crypto_secretbox_keygen() ),
			);
			add_option( self::OPTION, $stored, '', false );
		}
		// A damaged key is not replaced, because a backup of it still opens the older files.
		if ( ! self::key() ) {
			return false;
		}
		$nonce  = random_bytes( SODIUM_CRYPTO_SECRETBOX_NONCEBYTES );
		$sealed = self::FORMAT . $nonce . sodium_crypto_secretbox( "$name\n" . file_get_contents( $source ), $nonce, self::key() );
		return strlen( $sealed ) === file_put_contents( $path, $sealed );
	}

	/**
	 * Reads a file.
	 *
	 * @param string $path Where it is.
	 * @return string[]|null Its name and its content, or null if it is gone or damaged.
	 */
	public static function read( string $path ): ?array {
		$sealed = is_file( $path ) ? (string) file_get_contents( $path ) : '';
		$start  = strlen( self::FORMAT ) + SODIUM_CRYPTO_SECRETBOX_NONCEBYTES;
		if ( ! str_starts_with( $sealed, self::FORMAT ) || strlen( $sealed ) < $start + SODIUM_CRYPTO_SECRETBOX_MACBYTES || ! self::key() ) {
			return null;
		}
		$plain = sodium_crypto_secretbox_open( substr( $sealed, $start ), substr( $sealed, strlen( self::FORMAT ), SODIUM_CRYPTO_SECRETBOX_NONCEBYTES ), self::key() );
		return false === $plain ? null : explode( "\n", $plain, 2 );
	}

	/**
	 * The key, or an empty string before the first upload or if it is damaged. WordPress's salts would not do: they get replaced.
	 */
	private static function key(): string {
		$stored = ( (array) get_option( self::OPTION ) )['key'] ?? null;
		$key    = is_string( $stored ) ? (string) base64_decode( $stored, true ) : '';
		return SODIUM_CRYPTO_SECRETBOX_KEYBYTES === strlen( $key ) ? $key : '';
	}
}
