import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createSimulator, createVisitor } from './index.ts';

const api = 'https://shop.example/wp-json/wc/store/v1';
const origin = 'https://blog.example';

const addMug = (visitor, headers, init) =>
  visitor.fetch(`${api}/cart/add-item`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', ...headers },
    body: '{"id":101}',
    ...init,
  });

const countItems = async (visitor, init) =>
  (await (await visitor.fetch(`${api}/cart`, init)).json()).items_count;

async function visitorWithMug(simulator) {
  const visitor = createVisitor(simulator);
  const Nonce = (await visitor.fetch(`${api}/cart`)).headers.get('Nonce');
  return { visitor, response: await addMug(visitor, { Nonce }) };
}

test('each visitor keeps their own cookies, and omits them when asked', async () => {
  const simulator = createSimulator();
  const { visitor } = await visitorWithMug(simulator);
  assert.equal(await countItems(visitor), 1);
  assert.equal(await countItems(visitor, { credentials: 'omit' }), 0);
  assert.equal(await countItems(createVisitor(simulator)), 0);
});

test('scripts see the hint cookies but not the session', async () => {
  const { visitor, response } = await visitorWithMug(createSimulator());
  assert.match(visitor.cookies(), /^woocommerce_items_in_cart=1; woocommerce_cart_hash=\w{32}$/);
  assert.deepEqual(response.headers.getSetCookie(), []);
  await visitor.fetch(`${api}/cart/items`, {
    method: 'DELETE',
    headers: { Nonce: response.headers.get('Nonce') },
  });
  assert.equal(visitor.cookies(), '');
});

test('a cookie set by script reaches the shop', async () => {
  const visitor = createVisitor(createSimulator());
  visitor.setCookie('test_shop_money=jpy; path=/');
  const product = await (await visitor.fetch('/wp-json/wc/store/v1/products/103')).json();
  assert.equal(product.prices.price, '1235');
});

test('an origin that is not allowed gets a network error, though no-cors still gets through', async () => {
  const simulator = createSimulator();
  const visitor = createVisitor(simulator, { origin });
  await assert.rejects(visitor.fetch(`${api}/products`), TypeError);
  assert.equal(simulator.requests.length, 1);
  assert.equal((await visitor.fetch(`${api}/products`, { mode: 'no-cors' })).type, 'opaque');
});

test('an allowed origin sees the token, but no nonce and no cookies', async () => {
  const simulator = createSimulator({ allowedOrigins: [origin] });
  const visitor = createVisitor(simulator, { origin });
  const { headers } = await visitor.fetch(`${api}/cart`);
  assert.deepEqual([headers.get('Nonce'), headers.get('Cart-Hash')], [null, null]);
  assert.equal((await addMug(visitor, { 'Cart-Token': headers.get('Cart-Token') })).status, 201);
  assert.equal(visitor.cookies(), '');
  assert.deepEqual(
    simulator.requests.map(({ method }) => method),
    ['GET', 'POST'],
  );
});

test('a header that the preflight does not allow stops the request', async () => {
  const simulator = createSimulator({ allowedOrigins: [origin] });
  await assert.rejects(addMug(createVisitor(simulator, { origin }), { 'X-Custom': '1' }), TypeError);
  assert.deepEqual(simulator.requests, []);
});

test('no other host can be reached', async () => {
  await assert.rejects(createVisitor(createSimulator()).fetch('https://elsewhere.example/'), TypeError);
});
