<?php
/**
 * Product pictures: a plain square for each colour.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

/**
 * The attachment for a colour, made on first use.
 *
 * @param string $hex A colour such as "#2f6f73".
 */
function image_id( string $hex ): int {
	static $ids = array();
	if ( ! isset( $ids[ $hex ] ) ) {
		$file  = wp_upload_dir()['path'] . '/' . substr( $hex, 1 ) . '.png';
		$image = imagecreate( 800, 800 );
		imagecolorallocate( $image, ...sscanf( $hex, '#%02x%02x%02x' ) );
		imagepng( $image, $file );
		$ids[ $hex ] = wp_insert_attachment(
			array(
				'post_mime_type' => 'image/png',
				'post_title'     => $hex,
			),
			$file
		);
		wp_update_attachment_metadata( $ids[ $hex ], wp_generate_attachment_metadata( $ids[ $hex ], $file ) );
	}
	return $ids[ $hex ];
}
