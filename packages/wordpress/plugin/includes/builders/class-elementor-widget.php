<?php
/**
 * The Elementor widget of any element.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit\Builders;

use Elementor\Controls_Manager;
use Elementor\Widget_Base;

defined( 'ABSPATH' ) || exit;

/**
 * Named like its tag. The attribute `open-on-add` is the setting `till_open_on_add`, clear of Elementor's own.
 */
final class Elementor_Widget extends Widget_Base {
	/**
	 * The element.
	 *
	 * @var string
	 */
	private string $tag;

	/**
	 * Elementor makes each placed widget with the arguments of the registered one.
	 *
	 * @param array<string, mixed>      $data A placed widget's data.
	 * @param array<string, mixed>|null $args Holds `tillkit_tag`.
	 */
	public function __construct( $data = array(), $args = null ) {
		$this->tag = $args['tillkit_tag'] ?? $data['widgetType'];
		parent::__construct( $data, $args );
	}

	/**
	 * The name under which it is stored.
	 */
	public function get_name(): string {
		return $this->tag;
	}

	/**
	 * Its name in the panel.
	 */
	public function get_title(): string {
		return Controls::label( $this->tag );
	}

	/**
	 * Its icon in the panel.
	 */
	public function get_icon(): string {
		return str_contains( $this->tag, 'cart' ) ? 'eicon-cart-medium' : 'eicon-single-product';
	}

	/**
	 * Where the panel lists it.
	 *
	 * @return string[]
	 */
	public function get_categories(): array {
		return array( 'tillkit' );
	}

	/**
	 * What else finds it.
	 *
	 * @return string[]
	 */
	public function get_keywords(): array {
		return array( 'tillkit', 'woocommerce', $this->tag );
	}

	/**
	 * It needs no second wrapper.
	 */
	public function has_widget_inner_wrapper(): bool {
		return false;
	}

	/**
	 * Keeps it out of Elementor's element cache, which would fix the product and skip its data.
	 */
	protected function is_dynamic_content(): bool {
		return true;
	}

	/**
	 * A control for each attribute, and the style tab.
	 */
	protected function register_controls(): void {
		$controls = Controls::of( $this->tag );
		if ( $controls ) {
			$this->start_controls_section( 'tillkit_content', array( 'label' => $this->get_title() ) );
			foreach ( $controls as $name => $control ) {
				$this->add_control( self::key( $name ), self::control( $control ) );
			}
			$this->end_controls_section();
		}

		$this->start_controls_section(
			'tillkit_style',
			array(
				'label' => $this->get_title(),
				'tab'   => Controls_Manager::TAB_STYLE,
			)
		);
		$this->add_control(
			'tillkit_accent',
			array(
				'label'     => __( 'Accent colour', 'tillkit' ),
				'type'      => Controls_Manager::COLOR,
				'selectors' => array( '{{WRAPPER}}' => '--till-accent: {{VALUE}};' ),
			)
		);
		$this->add_control(
			'tillkit_radius',
			array(
				'label'      => __( 'Corner radius', 'tillkit' ),
				'type'       => Controls_Manager::SLIDER,
				'size_units' => array( 'px', 'em' ),
				'selectors'  => array( '{{WRAPPER}}' => '--till-radius: {{SIZE}}{{UNIT}};' ),
			)
		);
		$this->end_controls_section();
	}

	/**
	 * Prints the tag.
	 */
	protected function render(): void {
		$stored   = $this->get_settings_for_display();
		$settings = array();
		foreach ( Controls::of( $this->tag ) as $name => $control ) {
			$value             = $stored[ self::key( $name ) ] ?? null;
			$settings[ $name ] = 'boolean' === $control['kind'] ? 'yes' === $value : $value;
		}
		echo Renderer::render( $this->tag, $settings ); // phpcs:ignore WordPress.Security.EscapeOutput -- The renderer escapes.
	}

	/**
	 * An attribute's setting.
	 *
	 * @param string $name The attribute.
	 */
	private static function key( string $name ): string {
		return 'till_' . strtr( $name, '-', '_' );
	}

	/**
	 * An attribute's control, in Elementor's terms.
	 *
	 * @param array<string, mixed> $control From Controls::of().
	 * @return array<string, mixed>
	 */
	private static function control( array $control ): array {
		$common = array(
			'label'       => esc_html( $control['label'] ),
			'description' => esc_html( $control['help'] ),
		);
		return $common + match ( $control['kind'] ) {
			'boolean' => array(
				'type'    => Controls_Manager::SWITCHER,
				'default' => $control['default'] ? 'yes' : '',
			),
			'enum'    => array(
				'type'    => Controls_Manager::SELECT,
				'options' => $control['choices'],
				'default' => $control['default'],
			),
			'number'  => array(
				'type'        => Controls_Manager::NUMBER,
				'placeholder' => $control['default'],
			),
			default   => array(
				'type'        => Controls_Manager::TEXT,
				'label_block' => true,
				'dynamic'     => array( 'active' => true ),
				'ai'          => array( 'active' => false ),
			),
		};
	}
}
