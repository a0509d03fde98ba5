import assert from 'node:assert/strict';
import { test } from 'node:test';
import { getShop } from '../index.ts';
import { captureAdvice, freshShop } from '../testing/shop.ts';

const WRITES = { match: /^POST/ };

async function withMug(options = {}) {
  const shop = freshShop(options);
  await shop.cart.add({ id: 101 });
  shop.sent();
  return shop;
}

for (const fault of ['drop-reply', 'bad-gateway']) {
  test(`${fault}: the addition is found in the cart, not repeated`, async (context) => {
    captureAdvice(context);
    const { cart, simulator, sent, lines } = await withMug();
    simulator.failNext(fault, WRITES);
    assert.equal((await cart.add({ id: 101 })).quantity, 1);
    assert.deepEqual(sent(), ['POST cart/add-item', 'GET cart']);
    assert.deepEqual(lines(), [[101, 2]]);
  });
}

for (const [fault, code] of [
  ['drop-request', 'network'],
  ['html', 'bad-reply'],
  ['hang', 'timeout'],
]) {
  test(`${fault}: the addition is rolled back with a ${code} error`, async (context) => {
    captureAdvice(context);
    const { cart, simulator, sent, lines } = await withMug({
      cors: false,
      timeout: fault === 'hang' ? 500 : undefined,
    });
    simulator.failNext(fault, WRITES);
    // Node does not wait for a time-out signal alone.
    const alive = setInterval(() => undefined, 100);
    await assert.rejects(cart.add({ id: 101 }), { code }).finally(() => clearInterval(alive));
    assert.deepEqual(sent(), ['POST cart/add-item', 'GET cart', 'GET cart']);
    assert.deepEqual(lines(), [[101, 1]]);
  });
}

test('an addition that the shop finishes after its connection broke is found at the second look', async () => {
  const { shop, cart, lines } = await withMug();
  const { fetch } = shop;
  let late;
  getShop(shop.url, {
    async fetch(url, init) {
      if (init.method === 'POST') {
        late = () => fetch(url, init);
        throw new TypeError('Connection reset');
      }
      const response = await fetch(url, init);
      await late?.();
      late = undefined;
      return response;
    },
  });
  assert.equal((await cart.add({ id: 101 })).quantity, 1);
  assert.deepEqual(lines(), [[101, 2]]);
});

test('a lost reply to a batch is settled for each change', async () => {
  const { cart, simulator, lines } = await withMug();
  simulator.failNext('drop-reply', WRITES);
  const additions = [
    { id: 107 },
    { id: 107 },
    { id: 104 },
    { id: 113 },
    { id: 200, attributes: { pa_color: 'red', pa_size: 's' } },
  ];
  const results = await Promise.allSettled(additions.map((addition) => cart.add(addition)));
  assert.deepEqual(
    results.map(({ value }) => value?.quantity),
    [1, undefined, undefined, 6, 1],
  );
  assert.deepEqual(lines(), [
    [101, 1],
    [107, 1],
    [113, 6],
    [201, 1],
  ]);
});

test('lost replies to a quantity, a coupon and a removal are settled too', async () => {
  const { cart, simulator, keyOf, state } = await withMug();
  simulator.failNext('drop-reply', { ...WRITES, times: 2 });
  await Promise.all([cart.setQuantity(keyOf(101), 4), cart.applyCoupon('SAVE10')]);
  assert.deepEqual([state().count, state().totals.discount.amount], [4, 480]);
  await cart.remove(keyOf(101));
  assert.equal(state().count, 0);
});

test('when the cart cannot be read either, the outcome is called unknown, and is read before the next change', async () => {
  const { cart, simulator, sent, lines } = await withMug();
  simulator.failNext('drop-reply', { times: 2 });
  await assert.rejects(cart.add({ id: 101 }), { code: 'unconfirmed' });
  sent();
  await cart.add({ id: 102 });
  assert.deepEqual(sent(), ['GET cart', 'POST cart/add-item']);
  assert.deepEqual(lines(), [
    [101, 2],
    [102, 1],
  ]);
});

for (const fault of ['rate-limit', 'proxy-429']) {
  test(`${fault}: the shopper is asked to wait`, async () => {
    // From another origin, a proxy's reply has no CORS headers and looks like a network failure.
    const { cart, simulator, sent } = await withMug({ cors: false });
    simulator.failNext(fault, WRITES);
    await assert.rejects(cart.add({ id: 101 }), { code: 'rate-limit', message: /Wait a moment/ });
    assert.deepEqual(sent(), ['POST cart/add-item']);
  });
}

test('a PHP warning before the JSON costs the shopper nothing, and is reported', async (context) => {
  const advice = captureAdvice(context);
  const { cart, simulator, lines } = await withMug();
  simulator.failNext('php-warning', { ...WRITES, times: 2 });
  await cart.add({ id: 102 });
  await assert.rejects(cart.add({ id: 104 }), { code: 'sold-out' });
  assert.deepEqual(lines(), [
    [101, 1],
    [102, 1],
  ]);
  assert.match((await advice()).join(), /sent a PHP message with its JSON: .*Warning/);
});

for (const ids of [[102], [102, 103]]) {
  test(`an expired token is replaced and ${ids.length} additions are repeated once`, async () => {
    const { cart, simulator, sent, lines } = await withMug();
    simulator.expireTokens();
    await Promise.all(ids.map((id) => cart.add({ id })));
    assert.equal(sent().filter((request) => request.startsWith('POST')).length, 2);
    assert.deepEqual(
      lines(),
      ids.map((id) => [id, 1]),
    );
  });
}

test('a cart that could not be read recovers on refresh', async () => {
  const { cart, simulator, state } = await withMug();
  simulator.failNext('drop-request');
  await cart.refresh();
  assert.deepEqual([state().error.code, state().count], ['network', 1]);
  await cart.refresh();
  assert.equal(state().error, undefined);
});
