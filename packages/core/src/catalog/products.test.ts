import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatMoney, getProduct } from '../index.ts';
import { captureAdvice, freshShop } from '../testing/shop.ts';
import { readReference } from './reference.ts';

test('references are read as people type them', () => {
  const cases = {
    'id 101': [101, ' 101 ', '”101″', '#101', 'https://shop.example/?post_type=product&p=101'],
    'slug enamel-mug': [
      'Enamel-Mug',
      '“enamel-mug”',
      'https://shop.example/product/enamel-mug/?a=b#c',
      '/?product=enamel-mug',
    ],
    'slug шарф': ['Шарф', '/product/%D1%88%D0%B0%D1%80%D1%84/'],
    'sku a 1,b': ['sku:A 1,B', ' SKU : a 1,b'],
  };
  for (const [expected, typed] of Object.entries(cases)) {
    for (const text of typed) assert.equal(Object.values(readReference(text)).join(' '), expected);
  }
  for (const text of ['', '{post_id}', 'Enamel Mug', '101,102', 'sku:', 'https://shop.example/']) {
    assert.throws(() => readReference(text), RangeError, text);
  }
});

test('products asked for in one tick share a request for each kind of reference', async () => {
  const { shop, sent } = freshShop();
  const references = [101, 102, 101, 'oak-tray', 'brass-lamp', 'sku:TEALIGHTS', 'sku:bolt'];
  const products = await Promise.all(references.map((reference) => getProduct(shop, reference)));
  assert.deepEqual(
    products.map(({ id }) => id),
    [101, 102, 101, 105, 106, 113, 240],
  );
  assert.equal(sent().length, 3);
  await getProduct(shop, 102);
  assert.deepEqual(sent(), []);
});

test('more references than one request can hold are all found', async () => {
  const { shop } = freshShop();
  const ids = Array.from({ length: 150 }, (_, index) => 1001 + index);
  const variations = await Promise.all(ids.map((id) => getProduct(shop, id)));
  assert.deepEqual(
    variations.map(({ id }) => id),
    ids,
  );
});

test('an unknown product fails alone, and is named once', async (context) => {
  const advice = captureAdvice(context);
  const { shop } = freshShop();
  const [unknown, known] = await Promise.allSettled([getProduct(shop, 99999), getProduct(shop, 204)]);
  assert.equal(unknown.reason.code, 'not-found');
  assert.deepEqual(
    [known.value.parentId, formatMoney(known.value.price), formatMoney(known.value.regularPrice)],
    [200, '$18.00', '$22.00'],
  );
  assert.deepEqual(await advice(), [`[Tillkit] ${shop.url} has no published product with the id "99999".`]);
});

test('a failure is not remembered', async () => {
  const { shop, simulator } = freshShop();
  simulator.failNext('rate-limit');
  await assert.rejects(getProduct(shop, 101), { code: 'rate-limit' });
  assert.equal((await getProduct(shop, 101)).name, 'Enamel Mug');
});

test('no price is not free', async () => {
  const { shop } = freshShop();
  const [free, none, variation] = await Promise.all([109, 110, 207].map((id) => getProduct(shop, id)));
  assert.deepEqual([formatMoney(free.price), none.price, variation.price], ['$0.00', undefined, undefined]);
});

test('a shop with plain permalinks in a subfolder is found from its home address', async (context) => {
  const advice = captureAdvice(context);
  const { shop, cart, lines } = freshShop({ permalinks: 'plain', folder: '/store' });
  await cart.add({ id: (await getProduct(shop, 'enamel-mug')).id });
  assert.deepEqual(lines(), [[101, 1]]);
  assert.deepEqual(await advice(), []);
});
