<?php
/**
 * WordPress's constants, which its stubs leave out. For PHPStan.
 *
 * @package Tillkit
 */

define( 'ABSPATH', './' );
define( 'MINUTE_IN_SECONDS', 60 );
define( 'HOUR_IN_SECONDS', 3600 );
define( 'DAY_IN_SECONDS', 86400 );
define( 'WEEK_IN_SECONDS', 604800 );
define( 'ARRAY_A', 'ARRAY_A' );
