<?php
/**
 * The module that makes chosen product meta public.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Meta;

use Tillkit\Extras\Product_Data;
use Tillkit\Extras\Rows;

defined( 'ABSPATH' ) || exit;

tillkit_register_module(
	'meta',
	array(
		'label'       => __( 'Product meta', 'tillkit' ),
		'description' => __( 'Shows custom fields of your products, such as material or care.', 'tillkit' ),
		'settings'    => array(
			'keys' => array(
				'type'        => 'rows',
				'label'       => __( 'Public fields', 'tillkit' ),
				'description' => __( 'Anyone can read the fields that you list here. All others stay private.', 'tillkit' ),
				'add_label'   => __( 'Add a field', 'tillkit' ),
				'validate'    => array( Rows::class, 'check_keys' ),
				'fields'      => array(
					'key'   => array(
						'label'    => __( 'Meta key', 'tillkit' ),
						'required' => true,
					),
					'label' => array(
						'label'    => __( 'Label', 'tillkit' ),
						'required' => true,
					),
				),
			),
		),
		'boot'        => static fn( array $settings ) => Product_Data::add( 'meta', array( new Fields( (array) $settings['keys'] ), 'of' ) ),
		'config'      => static fn( array $settings ): array => array( 'keys' => array_column( ( new Fields( (array) $settings['keys'] ) )->all(), 'key' ) ),
	)
);
