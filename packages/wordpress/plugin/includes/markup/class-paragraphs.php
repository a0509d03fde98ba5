<?php
/**
 * Keeps wpautop out of the elements.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Markup;

defined( 'ABSPATH' ) || exit;

/**
 * WordPress takes unknown tags for words: it puts breaks between an element's children, and a paragraph around it that
 * the first block inside would close. It leaves `pre` alone, so such elements wear one while it runs.
 */
final class Paragraphs {
	/** Raw text and comments to pass over, or else an element's opening or closing tag. */
	private const TAGS = '~(?:<!--.*?-->|<(script|style|textarea|pre)[\s>].*?</\1>)(*SKIP)(*FAIL)|<(/?)(till-[a-z0-9-]+)(?:\s[^>]*)?>~is';

	/** What an element in a sentence does not hold. */
	private const LAYOUT = '~\n|<(?:template|div|p|h[1-6]|[uod]l|table|figure|section|article|aside|header|footer|nav|details|blockquote|hr|pre|form)[\s/>]~i';

	/**
	 * Works before and after wpautop on some filters.
	 *
	 * @param string ...$filters Those that run it at priority 10.
	 */
	public static function guard( string ...$filters ): void {
		foreach ( $filters as $filter ) {
			add_filter( $filter, array( self::class, 'wrap' ), 9 );
			add_filter( $filter, array( self::class, 'unwrap' ), 11 );
		}
	}

	/**
	 * Wraps each outermost element that holds a layout.
	 *
	 * @param mixed $html The content.
	 */
	public static function wrap( mixed $html ): mixed {
		if ( ! is_string( $html ) || false === stripos( $html, '<till-' ) || false === has_filter( (string) current_filter(), 'wpautop' ) ) {
			return $html;
		}
		list( $open, $close, $inner_close ) = self::marks();
		foreach ( array_reverse( self::outermost( $html ), true ) as $start => $end ) {
			$element = substr( $html, $start, $end - $start );
			if ( preg_match( self::LAYOUT, $element, offset: (int) strpos( $element, '>' ) ) ) {
				$html = substr_replace( $html, $open . str_replace( '</pre>', $inner_close, $element ) . $close, $start, $end - $start );
			}
		}
		return $html;
	}

	/**
	 * Takes the wrappers off.
	 *
	 * @param mixed $html The content.
	 */
	public static function unwrap( mixed $html ): mixed {
		return is_string( $html ) ? str_replace( self::marks(), array( '', '', '</pre>' ), $html ) : $html;
	}

	/**
	 * Finds the closed elements that are inside no other.
	 *
	 * @param string $html The content.
	 * @return array<int, int> Where each ends, by where it starts.
	 */
	private static function outermost( string $html ): array {
		preg_match_all( self::TAGS, $html, $matches, PREG_SET_ORDER | PREG_OFFSET_CAPTURE );
		$starts = array();
		$found  = array();
		foreach ( $matches as $match ) {
			$name = strtolower( $match[3][0] );
			if ( '' === $match[2][0] ) {
				$starts[ $name ][] = $match[0][1];
			} elseif ( ! empty( $starts[ $name ] ) ) {
				$found[ array_pop( $starts[ $name ] ) ] = $match[0][1] + strlen( $match[0][0] );
			}
		}
		ksort( $found );
		$reached = 0;
		foreach ( $found as $start => $end ) {
			if ( $start < $reached ) {
				unset( $found[ $start ] );
			} else {
				$reached = $end;
			}
		}
		return $found;
	}

	/**
	 * The wrapper's start and end, and a stand-in for `</pre>` inside it. No author can guess them.
	 *
	 * @return array{string, string, string}
	 */
	private static function marks(): array {
		static $key = null;
		$key      ??= 'k' . bin2hex( random_bytes( 8 ) );
		return array( "<pre $key>", "<!--$key--></pre>", "</pre $key>" );
	}
}
