import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createSimulator } from './index.ts';
import { openShop } from './testing/client.ts';

const errorCodes = async (shop) => (await shop.read('/cart')).errors.map(({ code }) => code);

test('requests are logged by route, with parsed bodies', async () => {
  const shop = await openShop();
  await shop.add(101, 2);
  await shop.send('/products&include=101');
  const [write, read] = shop.simulator.requests;
  assert.deepEqual(
    [write.method, write.path, write.body],
    ['POST', '/wc/store/v1/cart/add-item', { id: 101, quantity: 2 }],
  );
  assert.equal(write.headers['cart-token'], shop.token);
  assert.deepEqual([read.path, read.body, read.query.include], ['/wc/store/v1/products', undefined, '101']);
});

test('with no latency, adds in one tick overwrite each other', async () => {
  const shop = await openShop();
  await Promise.all([101, 102, 103].map((id) => shop.add(id)));
  assert.equal((await shop.lines()).length, 1);
});

test('a slow write carries on after its caller aborts, and overwrites a later one', async (context) => {
  const shop = await openShop();
  context.mock.timers.enable({ apis: ['setTimeout'] });
  const controller = new AbortController();
  const arrival = new Promise((resolve) => {
    shop.simulator.latency = ({ path }) => {
      resolve(path);
      return 500;
    };
  });
  const slow = shop.add(101, 1, { signal: controller.signal });
  assert.equal(await arrival, '/wc/store/v1/cart/add-item');
  controller.abort();
  await assert.rejects(slow, { name: 'AbortError' });

  shop.simulator.latency = 0;
  await shop.add(102);
  context.mock.timers.tick(499);
  assert.deepEqual(await shop.lines(), [[102, 1]]);
  context.mock.timers.tick(1);
  assert.deepEqual(await shop.lines(), [[101, 1]]);
});

test('the rate limit refuses with 400 until its window ends', async (context) => {
  const shop = await openShop();
  context.mock.timers.enable({ apis: ['Date'], now: Date.now() });
  shop.simulator.rateLimit = { limit: 1, seconds: 10 };
  await shop.add(101);
  context.mock.timers.tick(4000);
  const refusal = await shop.add(101);
  assert.deepEqual([refusal.status, refusal.headers.get('RateLimit-Retry-After')], [400, '6']);
  context.mock.timers.tick(6000);
  assert.deepEqual(await shop.lines(), [[101, 1]]);
});

test('expireNonces refuses the old nonce and issues another', async () => {
  const shop = await openShop();
  const addWith = (Nonce) => shop.add(101, 1, { headers: { Nonce, 'Content-Type': 'application/json' } });
  const nonce = (await shop.send('/cart')).headers.get('Nonce');
  shop.simulator.expireNonces();
  const refusal = await addWith(nonce);
  assert.equal(refusal.status, 403);
  assert.equal((await addWith(refusal.headers.get('Nonce'))).status, 201);
});

for (const [cause, expire] of Object.entries({
  expireTokens: (simulator) => simulator.expireTokens(),
  'two days': (_, timers) => timers.enable({ apis: ['Date'], now: Date.now() + 49 * 3600_000 }),
})) {
  test(`after ${cause} a token no longer opens its cart`, async (context) => {
    const shop = await openShop();
    await shop.add(101);
    expire(shop.simulator, context.mock.timers);
    assert.deepEqual(await shop.lines(), []);
    assert.equal((await shop.add(101)).status, 401);
  });
}

test('setStock shrinks a line, then marks it sold out, in that simulator only', async () => {
  const [shop, other] = [await openShop(), await openShop()];
  await shop.add(101, 5);
  shop.simulator.setStock(101, 2);
  assert.deepEqual(await shop.lines(), [[101, 2]]);
  shop.simulator.setStock(101, 0);
  assert.deepEqual(await errorCodes(shop), ['woocommerce_rest_product_out_of_stock']);
  assert.equal((await other.add(101)).status, 201);
  assert.throws(() => shop.simulator.setStock(99999, 1), RangeError);
});

test('patchProduct reaches products and carts', async () => {
  const shop = await openShop();
  await shop.add(102);
  shop.simulator.patchProduct(102, { name: 'Bag <b>& more', price: '40.00' });
  const { name, on_sale } = await shop.read('/products/102');
  assert.deepEqual([name, on_sale], ['Bag &lt;b&gt;&amp; more', false]);
  assert.equal((await shop.read('/cart')).totals.total_items, '4000');
});

test('an unpublished product leaves the cart, with an error that stays until a page shows it', async () => {
  const shop = await openShop();
  await shop.add(101);
  shop.simulator.patchProduct(101, { unpublished: true });
  assert.equal((await shop.send('/products/101')).status, 404);
  assert.deepEqual(await shop.lines(), []);
  assert.deepEqual(await errorCodes(shop), ['woocommerce_rest_cart_item_error']);
  const page = await shop.simulator.fetch(`${shop.simulator.url}/cart/?session=${shop.token}`);
  assert.match(await page.text(), /role="alert">&quot;Enamel Mug/);
});

test('extras add fees and item data', async () => {
  const shop = await openShop({ extras: { fees: [{ name: 'Handling', amount: 1 }] } });
  await shop.add(204);
  const { totals } = await shop.read('/cart');
  assert.deepEqual([totals.total_fees, totals.total_fees_tax], ['100', '0']);
  shop.simulator.setExtras({ itemData: { 200: [{ name: 'Print', value: 'Owl' }] } });
  const { fees, items } = await shop.read('/cart');
  assert.deepEqual([fees, items[0].item_data], [[], [{ key: 'Print', value: 'Owl' }]]);
});

test('a shop in a subfolder answers only there', async () => {
  const simulator = createSimulator({ url: 'https://site.example/shop/' });
  assert.equal(simulator.url, 'https://site.example/shop');
  const product = await (await simulator.fetch(`${simulator.url}/wp-json/wc/store/v1/products/101`)).json();
  assert.equal(product.permalink, 'https://site.example/shop/product/enamel-mug/');
  assert.equal((await simulator.fetch(product.images[0].src)).headers.get('Content-Type'), 'image/svg+xml');
  assert.equal((await simulator.fetch('https://site.example/wp-json/wc/store/v1/cart')).status, 404);
});

test('with plain permalinks there is no /wp-json, and pages go by query', async () => {
  const { simulator, token, add } = await openShop({ permalinks: 'plain', money: 'eur' });
  assert.equal((await simulator.fetch(`${simulator.url}/wp-json/wc/store/v1/cart`)).status, 404);
  await add(103, 3);
  const search = await simulator.fetch(
    `${simulator.url}/?rest_route=/wp/v2/pages&search=wp:woocommerce/checkout`,
  );
  const [{ link }] = await search.json();
  const page = await (await simulator.fetch(`${link}&session=${token}`)).text();
  assert.match(page, /href="https:\/\/shop\.example\/index\.php\?rest_route=\/"/);
  assert.match(page, /Salt &amp; Pepper.*order-total.*3\.714,21\s€/s);
});
