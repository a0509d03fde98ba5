import type { APIRequestContext, Page } from '@playwright/test';
import { routeUrl } from '../../scripts/test-shop.ts';
import { expect, type Shop } from './fixtures.ts';

export const OHIO = {
  first_name: 'Test',
  last_name: 'Shopper',
  address_1: '1 High Street',
  city: 'Columbus',
  state: 'OH',
  postcode: '43004',
  country: 'US',
};
export const BALI = { ...OHIO, city: 'Gianyar', state: 'BA', postcode: '80571', country: 'ID' };

/** Loads extensions of classic-fields.php for this visitor. */
export const useExtensions = (page: Page, shop: Shop, ...names: string[]) =>
  page.context().addCookies([{ name: 'test_shop_fields', value: names.join('-'), url: `${shop.url}/` }]);

export const testRoute = async (page: Page, shop: Shop, route: string, data: object) =>
  (await page.request.post(routeUrl(shop.url, `test-shop/v1/${route}`), { data })).json();

/** A shopper with a mug in the cart, who talks to the Store API. With `token`, by Cart-Token and not by cookie. */
export async function shopper(request: APIRequestContext, shop: Shop, { token = false } = {}) {
  const url = (route: string, query = {}) => routeUrl(shop.url, `wc/store/v1/${route}`).concat(search(query));
  const search = (query: Record<string, string>) =>
    (routeUrl(shop.url, '').includes('?') ? '&' : '?') + new URLSearchParams(query);
  const first = (await request.get(url('cart'))).headers();
  const headers: Record<string, string> = token
    ? { 'Cart-Token': first['cart-token']! }
    : { Nonce: first.nonce! };
  const post = async (route: string, data: object) =>
    (await request.post(url(route), { headers, data })).json();
  expect(await post('cart/add-item', { id: 101, quantity: 1 })).toHaveProperty('items');

  return {
    url,
    post,
    get: (route: string, query = {}) => request.get(url(route, query), { headers }),
    send: (values: object) => post('cart/extensions', { namespace: 'tillkit/fields', data: { values } }),
    /** Without values, orders as the block checkout does. */
    order: (values?: object, address: object = OHIO, billing: object = {}) =>
      post('checkout', {
        billing_address: { ...address, email: 'fields@example.com', ...billing },
        shipping_address: address,
        payment_method: 'bacs',
        extensions: values ? { 'tillkit/fields': { values } } : {},
      }),
    async upload(name: string, buffer: Buffer, query = {}) {
      const multipart = { file: { name, buffer, mimeType: 'image/png' } };
      return (
        await request.post(url('tillkit/uploads', { field: 'artwork', ...query }), { headers, multipart })
      ).json();
    },
  };
}
