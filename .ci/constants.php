<?php
/**
 * The constants that the WordPress and WooCommerce stubs leave out. For PHPStan.
 *
 * @package Tillkit
 */

define( 'ABSPATH', './' );
define( 'MINUTE_IN_SECONDS', 60 );
define( 'HOUR_IN_SECONDS', 3600 );
define( 'DAY_IN_SECONDS', 86400 );
define( 'WEEK_IN_SECONDS', 604800 );
define( 'MB_IN_BYTES', 1048576 );
define( 'ARRAY_A', 'ARRAY_A' );
define( 'COOKIEHASH', '' );
define( 'AUTH_COOKIE', '' );
define( 'LOGGED_IN_COOKIE', '' );
define( 'SECURE_AUTH_COOKIE', '' );
define( 'WC_SESSION_CACHE_GROUP', '' );
