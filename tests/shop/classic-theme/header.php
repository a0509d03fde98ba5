<?php
/**
 * The top of every page, with WooCommerce's classic cart widget.
 *
 * @package Tillkit\TestShop
 */

?>
<!doctype html>
<html <?php language_attributes(); ?>>
<head>
	<meta charset="<?php bloginfo( 'charset' ); ?>">
	<meta name="viewport" content="width=device-width, initial-scale=1">
	<?php wp_head(); ?>
</head>
<body <?php body_class(); ?>>
<?php wp_body_open(); ?>
<header class="site-header">
	<a href="<?php echo esc_url( home_url( '/' ) ); ?>"><?php bloginfo( 'name' ); ?></a>
	<?php the_widget( 'WC_Widget_Cart', array( 'title' => 'Basket' ) ); ?>
</header>
