<?php
/**
 * POST test-shop/v1/sign-in: signs the visitor in as a new user.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

/**
 * Makes the user and sets the sign-in cookies.
 *
 * @param \WP_REST_Request $request Holds `role`.
 * @return array{id: int, email: string}|\WP_Error
 */
function sign_in( \WP_REST_Request $request ): array|\WP_Error {
	$login = $request['role'] . '-' . bin2hex( random_bytes( 6 ) );
	$email = "$login@example.com";
	$id    = wp_insert_user(
		array(
			'user_login' => $login,
			'user_email' => $email,
			'user_pass'  => wp_generate_password(),
			'role'       => $request['role'],
		)
	);
	if ( is_wp_error( $id ) ) {
		return $id;
	}
	wp_set_auth_cookie( $id );
	do_action( 'wp_login', $login, get_userdata( $id ) );
	return compact( 'id', 'email' );
}

add_route(
	'POST',
	'/sign-in',
	__NAMESPACE__ . '\sign_in',
	array(
		'role' => array(
			'type'    => 'string',
			'enum'    => array( 'customer', 'author', 'editor', 'shop_manager', 'administrator' ),
			'default' => 'customer',
		),
	)
);
