import { setStatus } from '../checkout/orders.ts';
import type { Routes } from '../http/router.ts';
import { pageIds } from '../links.ts';

/** The routes that the real test shop also has, so that one test runs on both. */
export const testShopRoutes: Routes = {
  'GET /info': ({ shop: { links } }) => ({
    body: {
      test_shop: true,
      simulated: true,
      cart_url: links.page('cart', pageIds.cart),
      checkout_url: links.page('checkout', pageIds.checkout),
    },
  }),

  'POST /pages': ({ shop }, params) => {
    const id = shop.nextId++;
    shop.pages.set(id, params.require('html').string('html') ?? '');
    return { body: { url: shop.links.page(`test-page-${id}`, id) } };
  },

  'POST /sign-in': (visit) => {
    const id = visit.signInNewCustomer();
    return { body: { id, email: `customer-${id}@example.com` } };
  },

  'GET /orders': ({ shop }, params) => ({
    body: [...shop.orders.values()]
      .filter(({ email }) => email === params.require('email').string('email'))
      .map(({ id, key, status, summary }) => ({ id, key, status, ...summary })),
  }),

  'POST /pay': ({ shop }, params) => {
    const order = shop.orders.get(params.integer('id') ?? 0);
    if (order) setStatus(order, 'processing');
    return { body: { paid: !!order } };
  },

  'POST /restock': ({ shop }) => {
    shop.catalog.restock();
    return { body: { restocked: true } };
  },
};
