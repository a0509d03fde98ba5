import { configOf } from '../config/config.ts';
import { warn } from '../report.ts';
import type { Shop } from '../shop/shop.ts';

/** Tells the author why an element found nothing, unless the owner meant it: a module that is off, or no value. */
export function adviseOnExtras(shop: Shop, tag: string, module: 'meta' | 'options', key: string): void {
  configOf(shop).then(
    (config) => {
      const keys = config?.modules[module]?.keys;
      if (!config) warn(`<${tag}> needs the Tillkit plugin. Activate it on ${shop.url}, or remove the tag.`);
      else if (key && Array.isArray(keys) && !keys.includes(key))
        warn(`<${tag}>: "${key}" is not registered. Add it under "Product ${module}" in Tillkit's settings.`);
    },
    // A shop that cannot be asked gives no grounds for advice, and the element is blank either way.
    () => undefined,
  );
}
