<?php
/**
 * The registry of modules.
 *
 * @package Tillkit
 */

declare( strict_types = 1 );

namespace Tillkit;

defined( 'ABSPATH' ) || exit;

/**
 * Features that the owner can switch off. Each folder of modules/ registers itself in its module.php.
 *
 * A definition has `label`, `description`, `enabled` (the default), `settings` (fields by key, each with `type`,
 * `label` and `default`), and callbacks that run only while it is on: `boot`, `routes`, and `config`, whose
 * result is public.
 */
final class Modules {
	/**
	 * Definitions by id.
	 *
	 * @var array<string, array<string, mixed>>
	 */
	private static array $definitions = array();

	/**
	 * Adds a module.
	 *
	 * @param string               $id         Lower-case letters, digits and hyphens.
	 * @param array<string, mixed> $definition As described above.
	 */
	public static function register( string $id, array $definition ): void {
		if ( ! preg_match( '/^[a-z][a-z0-9-]*$/D', $id ) || isset( self::$definitions[ $id ] ) ) {
			_doing_it_wrong( 'tillkit_register_module', 'A module needs an unused id of lower-case letters, digits and hyphens.', '0.1.0' );
			return;
		}
		$definition['settings']   = Settings\Schema::complete( (array) ( $definition['settings'] ?? array() ) );
		self::$definitions[ $id ] = $definition + array(
			'label'       => $id,
			'description' => '',
			'enabled'     => true,
		);
	}

	/**
	 * Collects the modules and starts those that are on.
	 */
	public static function boot(): void {
		foreach ( (array) glob( dirname( __DIR__ ) . '/modules/*/module.php' ) as $module ) {
			require $module;
		}
		/**
		 * The moment to call tillkit_register_module().
		 */
		do_action( 'tillkit_register_modules' );

		foreach ( self::enabled() as $id => $definition ) {
			if ( isset( $definition['boot'] ) ) {
				$definition['boot']( self::settings( $id ) );
			}
			if ( isset( $definition['routes'] ) ) {
				add_action( 'rest_api_init', static fn() => $definition['routes']( self::settings( $id ) ) );
			}
		}
	}

	/**
	 * Every definition, by id.
	 *
	 * @return array<string, array<string, mixed>>
	 */
	public static function all(): array {
		return self::$definitions;
	}

	/**
	 * The definitions of the modules that are on.
	 *
	 * @return array<string, array<string, mixed>>
	 */
	public static function enabled(): array {
		$stored = Options::get( 'modules' );
		return array_filter(
			self::$definitions,
			static fn( array $definition, string $id ): bool => (bool) ( $stored[ $id ]['enabled'] ?? $definition['enabled'] ),
			ARRAY_FILTER_USE_BOTH
		);
	}

	/**
	 * The public config of each module that is on. A `config` callback is never handed a secret.
	 *
	 * @return array<string, array<mixed>>
	 */
	public static function config(): array {
		$config = array();
		foreach ( self::enabled() as $id => $definition ) {
			$secrets       = array_filter( $definition['settings'], static fn( array $field ): bool => 'secret' === $field['type'] );
			$config[ $id ] = isset( $definition['config'] ) ? (array) $definition['config']( array_diff_key( self::settings( $id ), $secrets ) ) : array();
		}
		return $config;
	}

	/**
	 * A module's settings, with the default for each that is not stored or is damaged.
	 *
	 * @param string $id The module.
	 * @return array<string, mixed>
	 */
	public static function settings( string $id ): array {
		$stored   = (array) ( Options::get( 'modules' )[ $id ]['settings'] ?? array() );
		$settings = array();
		foreach ( self::$definitions[ $id ]['settings'] ?? array() as $key => $field ) {
			$settings[ $key ] = Settings\Schema::fit( $field, $stored[ $key ] ?? null );
		}
		return $settings;
	}
}
