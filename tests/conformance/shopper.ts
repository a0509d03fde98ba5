import assert from 'node:assert/strict';
import { cartSchema, productSchema } from '../../packages/core/src/woo/schemas.ts';
import { shopUrl } from './shop.ts';

export const storeUrl = (path) => `${shopUrl}/wp-json/wc/store/v1${path}`;

export const address = {
  first_name: 'Test',
  last_name: 'Buyer',
  address_1: '1 Test Street',
  city: 'Oakland',
  state: 'CA',
  postcode: '94607',
  country: 'US',
};

export const order = {
  billing_address: { ...address, email: 'buyer@example.com' },
  shipping_address: address,
  payment_method: 'bacs',
};

/** One exchange, with only the headers given. Every whole cart and product in a reply must fit its schema. */
export async function send(method, path, { body, headers = {} } = {}) {
  const url = new URL(path.startsWith('/') ? storeUrl(path) : path);
  const response = await fetch(url, {
    method,
    // The test shop hides Tillkit's plugin from this agent.
    headers: {
      'User-Agent': 'tillkit-conformance',
      ...(body && { 'Content-Type': 'application/json' }),
      ...headers,
    },
    body: body && JSON.stringify(body),
    redirect: 'manual',
  });
  const text = await response.text();
  const isJson = text && response.headers.get('Content-Type')?.includes('json');
  const reply = {
    status: response.status,
    headers: response.headers,
    body: isJson ? JSON.parse(text) : text,
  };
  if (response.ok && !url.searchParams.has('_fields')) checkSchemas(url.pathname, reply.body);
  if (reply.body.data?.cart) cartSchema.parse(reply.body.data.cart);
  return reply;
}

function checkSchemas(path, body) {
  if (/\/v1\/cart(\/\w+-[\w-]+)?$/.test(path) && body) cartSchema.parse(body);
  if (/\/v1\/products(\/\d+)?$/.test(path)) [body].flat().forEach((product) => productSchema.parse(product));
  for (const inner of body.responses ?? []) if (inner.status < 400) cartSchema.parse(inner.body);
}

/** Someone with a cookie jar, who sends `headers` with every request. */
export function createShopper(startingCookies = {}) {
  const cookies = new Map(Object.entries(startingCookies));
  const shopper = {
    cookies,
    headers: {},
    async send(method, path, body, headers = shopper.headers) {
      const Cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
      const reply = await send(method, path, { body, headers: { Cookie, ...headers } });
      for (const cookie of reply.headers.getSetCookie()) {
        const [, name, value] = /^([^=]+)=([^;]*)/.exec(cookie);
        if (/Max-Age=0\b/.test(cookie)) cookies.delete(name);
        else cookies.set(name, value);
      }
      return reply;
    },
    get: (path) => shopper.send('GET', path),
    post: (path, body = {}) => shopper.send('POST', path, body),
    add: (id, quantity = 1, variation) => shopper.post('/cart/add-item', { id, quantity, variation }),
    cart: async () => (await shopper.get('/cart')).body,
  };
  return shopper;
}

/** A shopper on the shop's own pages: cookies and a nonce. */
export async function cookieShopper(cookies) {
  const shopper = createShopper(cookies);
  shopper.headers.Nonce = (await shopper.get('/cart')).headers.get('Nonce');
  return shopper;
}

/** A shopper on another origin: a token and nothing else. */
export async function tokenShopper() {
  const shopper = createShopper();
  shopper.headers['Cart-Token'] = (await shopper.get('/cart')).headers.get('Cart-Token');
  return shopper;
}

/** A cart's lines as `[id, quantity]`. */
export const linesOf = (cart) => cart.items.map(({ id, quantity }) => [id, quantity]);

export function assertRefused(reply, status, code) {
  assert.deepEqual({ status: reply.status, code: reply.body.code }, { status, code });
}

export function assertIncludes(actual, expected) {
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, actual[key]])), expected);
}
