<?xml version="1.0"?>
<ruleset name="Tillkit">
  <description>WordPress's coding standards. Run .ci/php.</description>
  <file>packages/wordpress/plugin</file>
  <file>tests/shop</file>
  <arg name="extensions" value="php"/>
  <arg name="basepath" value="."/>
  <arg value="s"/>
  <config name="installed_paths" value="../../wp-coding-standards/wpcs"/>
  <config name="minimum_supported_wp_version" value="6.6"/>
  <!-- Version 2 of the standards raises deprecations of its own on PHP 8. -->
  <ini name="error_reporting" value="8191"/>
  <rule ref="WordPress">
    <exclude name="Generic.Functions.CallTimePassByReference"/>
    <exclude name="Squiz.WhiteSpace.LanguageConstructSpacing"/>
  </rule>
  <rule ref="Generic.WhiteSpace.LanguageConstructSpacing"/>
  <rule ref="WordPress.WP.I18n">
    <properties>
      <property name="text_domain" type="array">
        <element value="tillkit"/>
      </property>
    </properties>
  </rule>
  <!-- The test shop's switches are open to anyone, and it sets up its database directly. -->
  <rule ref="WordPress.Security.NonceVerification">
    <exclude-pattern>tests/shop/*</exclude-pattern>
  </rule>
  <rule ref="WordPress.DB.DirectDatabaseQuery">
    <exclude-pattern>tests/shop/*</exclude-pattern>
  </rule>
  <!-- These cannot read PHPStan's types, such as array<string, int>. PHPStan checks them. -->
  <rule ref="Squiz.Commenting.FunctionComment.IncorrectTypeHint">
    <severity>0</severity>
  </rule>
</ruleset>
