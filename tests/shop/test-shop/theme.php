<?php
/**
 * Cookie `test_shop_theme=classic`: the classic theme beside this plugin, for one visitor.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

if ( 'classic' === visitor_switch( 'theme' ) ) {
	register_theme_directory( dirname( __DIR__ ) );
	override_options(
		array(
			'template'        => 'classic-theme',
			'stylesheet'      => 'classic-theme',
			'template_root'   => dirname( __DIR__ ),
			'stylesheet_root' => dirname( __DIR__ ),
		)
	);
}
