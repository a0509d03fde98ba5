<?php
/**
 * The end of every page.
 *
 * @package Tillkit\TestShop
 */

wp_footer();
?>
</body>
</html>
