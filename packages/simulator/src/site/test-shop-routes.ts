import type { Routes } from '../http/router.ts';

/** The routes that the real test shop also has, so that one test runs on both. */
export const testShopRoutes: Routes = {
  'GET /info': () => ({ body: { test_shop: true, simulated: true } }),

  'POST /pages': ({ shop }, params) => {
    const id = shop.nextId++;
    shop.pages.set(id, params.require('html').string('html') ?? '');
    return { body: { url: shop.links.page(`test-page-${id}`, id) } };
  },

  'POST /sign-in': (visit) => ({ body: { id: visit.signInNewCustomer() } }),

  'POST /restock': ({ shop }) => {
    shop.catalog.restock();
    return { body: { restocked: true } };
  },
};
