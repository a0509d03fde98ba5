<?php
/**
 * POST test-shop/v1/sign-in: signs the visitor in as a new customer.
 *
 * @package Tillkit\TestShop
 */

declare( strict_types = 1 );

namespace Tillkit\TestShop;

/**
 * Makes the customer and sets the sign-in cookies.
 *
 * @return array{id: int, email: string}|\WP_Error
 */
function sign_in(): array|\WP_Error {
	$login = 'customer-' . bin2hex( random_bytes( 6 ) );
	$email = "$login@example.com";
	$id    = wp_insert_user(
		array(
			'user_login' => $login,
			'user_email' => $email,
			'user_pass'  => wp_generate_password(),
			'role'       => 'customer',
		)
	);
	if ( is_wp_error( $id ) ) {
		return $id;
	}
	wp_set_auth_cookie( $id );
	do_action( 'wp_login', $login, get_userdata( $id ) );
	return compact( 'id', 'email' );
}

add_route( 'POST', '/sign-in', __NAMESPACE__ . '\sign_in' );
