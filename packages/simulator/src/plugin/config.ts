import type { Routes } from '../http/router.ts';
import { pageIds } from '../links.ts';
import { extrasConfig } from './extras.ts';

/** The plugin's `GET config` for the test shop. */
export const configRoutes: Routes = {
  'GET /config': ({ shop: { links } }) => ({
    body: {
      urls: { cart: links.page('cart', pageIds.cart), checkout: links.page('checkout', pageIds.checkout) },
      free_shipping: { default: 100, countries: { US: 100 } },
      swatches: {},
      modules: extrasConfig,
    },
  }),
};
