import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createScope } from './catalog/scope.ts';
import { faultOf } from './fields/faults.ts';
import { getProduct, getShop } from './index.ts';
import { captureAdvice, freshShop } from './testing/shop.ts';
import { bindingOf } from './variations/binding.ts';
import { fetchDetails } from './woo/checkout-api.ts';

/** A shop whose replies pass through `edit`. */
function editedShop(edit) {
  const { simulator, ...rest } = freshShop();
  getShop(simulator.url, {
    async fetch(url, init) {
      const response = await simulator.fetch(url, init);
      return new Response(edit(await response.text()), response);
    },
  });
  return rest;
}

test('a reply may have 20 million characters, and a longer one is asked for only once', async (context) => {
  const advice = captureAdvice(context);
  const padded = (length) => editedShop((text) => text.padEnd(length));
  assert.equal((await getProduct(padded(20_000_000).shop, 101)).name, 'Enamel Mug');
  const { shop, sent } = padded(20_000_001);
  await assert.rejects(getProduct(shop, 101), { code: 'bad-reply' });
  assert.deepEqual(sent(), ['GET products']);
  assert.deepEqual(await advice(), [`[Tillkit] ${shop.url} sent a reply of more than 20000000 characters.`]);
});

test('a product may have 20,000 variations', async (context) => {
  const advice = captureAdvice(context);
  async function open(length) {
    const terms = (name) => ({
      name,
      has_variations: true,
      terms: Array.from({ length: 150 }, (_, at) => ({ name: `${at}`, slug: `${at}` })),
    });
    const variations = Array.from({ length }, (_, at) => ({
      id: at + 1,
      attributes: [
        { name: 'Width', value: `${at % 150}` },
        { name: 'Drop', value: `${Math.floor(at / 150)}` },
      ],
    }));
    const { shop } = editedShop((text) =>
      JSON.stringify([{ ...JSON.parse(text)[0], attributes: ['Width', 'Drop'].map(terms), variations }]),
    );
    return bindingOf(createScope(), shop, await getProduct(shop, 240)).$state.get();
  }
  assert.equal((await open(20_000)).selection.attributes[0].options.length, 150);
  assert.equal((await open(20_001)).error.code, 'not-found');
  assert.deepEqual(await advice(), ['[Tillkit] Product 240 has more than 20000 variations.']);
});

test('typed text may have 1,000 characters, or 5,000 in a textarea, unless its field says otherwise', () => {
  for (const [field, most] of [
    [{}, 1000],
    [{ type: 'password' }, 1000],
    [{ type: 'textarea' }, 5000],
    [{ maxLength: 8000 }, 8000],
  ]) {
    const faultAt = (length) => faultOf(field, false, '😀'.repeat(length));
    assert.deepEqual([faultAt(most), faultAt(most + 1)], [undefined, 'Length']);
  }
});

test('the rules of checkout fields see up to 10,000 units of a line', async () => {
  for (const [quantity, units] of [
    [10_000, 10_000],
    [2_000_000_000, 10_000],
  ]) {
    const { shop, cart } = editedShop((text) => text.replace('"quantity":1,', `"quantity":${quantity},`));
    await cart.add({ id: 101 });
    const { facts } = await fetchDetails(shop);
    assert.deepEqual([facts.items.length, facts.items_count], [units, quantity]);
  }
});
