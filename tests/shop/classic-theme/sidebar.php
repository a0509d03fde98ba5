<?php
/**
 * Empty: WooCommerce's templates ask for a sidebar, and WordPress warns when a theme has none.
 *
 * @package Tillkit\TestShop
 */
