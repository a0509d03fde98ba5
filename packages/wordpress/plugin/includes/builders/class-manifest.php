<?php
/**
 * What the build knows of the elements.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Builders;

defined( 'ABSPATH' ) || exit;

/**
 * Reads manifest.php, which the build writes from the custom elements manifest.
 *
 * @phpstan-type Attribute array{name: string, kind: string, options: string[], default: string|bool, description: string}
 * @phpstan-type Element array{tag: string, description: string, attributes: array<string, Attribute>, parts: string[], slots: string[]}
 */
final class Manifest {
	/**
	 * Every element by tag, with its attributes by name. The unnamed slot is ''.
	 *
	 * An attribute's `kind` is `boolean`, `enum` (one of `options`), `number`, `product`, `url` or `text`.
	 *
	 * @return array<string, Element>
	 */
	public static function elements(): array {
		static $elements = null;
		$elements      ??= require dirname( __DIR__, 2 ) . '/manifest.php';
		return $elements;
	}
}
