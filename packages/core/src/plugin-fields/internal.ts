/** What the checkout needs of the fields that the plugin reads from extensions. Not public: any release may change it. */
export { loadPluginFields, pluginExtensions } from '../woo/plugin-fields-api.ts';
export { sendPluginValues } from './send.ts';
export type { PluginField, PluginFields, PluginValues } from './types.ts';
