<?php
/**
 * Turns HTML into text.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Config;

defined( 'ABSPATH' ) || exit;

/**
 * WooCommerce keeps names and labels as HTML. The routes give plain text.
 */
final class Text {
	/**
	 * Drops tags and decodes character references. A `<` that starts no tag stays, as in "<5 kg".
	 *
	 * @param mixed $html A name or label. Anything but a string or number reads as empty.
	 */
	public static function plain( mixed $html ): string {
		$text = preg_replace(
			array( '~<(script|style)\b.*?</\1>|<!--.*?-->~is', '~<(br|/p|/div|/li)\b[^>]*>~i', '~</?[a-z][^>]*>~i', '~[ \t\r\n]+~' ),
			array( '', ' ', '', ' ' ),
			is_scalar( $html ) ? (string) $html : ''
		);
		return trim( html_entity_decode( (string) $text, ENT_QUOTES | ENT_HTML5, 'UTF-8' ) );
	}
}
