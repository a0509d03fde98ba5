import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { atom } from 'nanostores';
import { formatMoney } from '../index.ts';
import { jsonLdOf } from '../product/json-ld.ts';
import { connectionOf } from '../shop/shop.ts';
import { damaged, someDamage } from '../testing/damage.ts';
import { freshShop } from '../testing/shop.ts';
import { savedAs } from '../wishlist/heart.ts';
import { createCartApi } from './cart-api.ts';
import { fetchDetails } from './checkout-api.ts';
import { fetchCountryFields, fetchSetup } from './checkout-setup.ts';
import { fetchConfig } from './config-api.ts';
import { fetchAttributes, fetchCategories, fetchCounts } from './facet-api.ts';
import { fetchPage } from './listing-api.ts';
import { gatewaysOf, postOrder } from './order-api.ts';
import { fetchOrder, fetchOrderNotes } from './order-read.ts';
import { loadPluginFields } from './plugin-fields-api.ts';
import { fetchProducts } from './products-api.ts';
import { detailsOf } from './read-details.ts';
import { extrasOf } from './read-extras.ts';
import { readMatrix } from './read-variations.ts';
import { fetchReviews } from './reviews-api.ts';
import { sessionOf } from './session.ts';
import { fetchVariations } from './variations-api.ts';
import { openAccount } from './wishlist-api.ts';

const ADDRESS = {
  first_name: 'Test',
  last_name: 'Shopper',
  address_1: '1 Main St',
  city: 'Sacramento',
  state: 'CA',
  postcode: '95814',
  country: 'US',
};

async function fill(shop) {
  await createCartApi(shop).read();
  await add(shop);
  await createCartApi(shop).write([{ kind: 'coupon', code: 'SAVE10', applied: true }]);
}

const add = (shop) => createCartApi(shop).write([101, 102].map((id) => ({ kind: 'add', id, quantity: 2 })));

async function order(shop, total) {
  const form = {
    billing: { ...ADDRESS, email: 'shopper@example.com' },
    shipping: ADDRESS,
    additional: {},
    note: '',
    extensions: {},
    total,
  };
  return postOrder(shop, form, { method: 'bacs' }, 'a'.repeat(32));
}

async function readyToOrder(shop) {
  await fill(shop);
  await sessionOf(shop).call('cart/update-customer', {
    body: { billing_address: ADDRESS, shipping_address: ADDRESS },
  });
  return (await createCartApi(shop).read()).totals.total;
}

async function ordered(shop) {
  return (await order(shop, await readyToOrder(shop))).order;
}

const product = (id) => ({
  read: (shop) => fetchProducts(shop, { include: id }),
  view: (products) =>
    products.map((each) => ({
      ...detailsOf(each),
      ...extrasOf(each),
      matrix: readMatrix(each),
      saved: savedAs(each, [1]),
      jsonLd: jsonLdOf(each),
    })),
});

/**
 * The last reply of `read` is the one that is damaged. `read` may reject, which its caller shows as an error. `view`
 * is what elements read while they render, so it may not throw.
 */
const SCENES = {
  cart: { before: fill, read: (shop) => createCartApi(shop).read() },
  'cart with tax in its prices': { money: 'eur', before: fill, read: (shop) => createCartApi(shop).read() },
  batch: { read: add, before: (shop) => createCartApi(shop).read() },
  product: product(101),
  'variable product': product(240),
  'grouped product': product(112),
  'product with options': product(323),
  variations: { read: (shop) => fetchVariations(shop, [1001]) },
  listing: { read: (shop) => fetchPage(shop, { onSale: true }, 1, 1) },
  categories: { read: fetchCategories },
  attributes: { read: fetchAttributes },
  counts: { read: (shop) => fetchCounts(shop, {}, { categories: true, prices: true, stock: true }) },
  reviews: { read: (shop) => fetchReviews(shop, 101, 1, 5) },
  config: { read: fetchConfig, view: gatewaysOf },
  'checkout settings': { read: fetchSetup },
  country: { read: (shop) => fetchCountryFields(shop, 'US') },
  fields: { read: (shop) => loadPluginFields(shop, { billing: 'US', shipping: 'DE' }) },
  'cart at checkout': { before: readyToOrder, read: fetchDetails },
  checkout: { before: readyToOrder, read: order, also: ({ kind }) => kind === 'accepted' },
  order: {
    before: ordered,
    async read(shop, placed) {
      const read = await fetchOrder(shop, placed);
      // A unit price is the product's of today, and is not shown.
      return { ...read, lines: read.lines.map((line) => ({ ...line, price: undefined })) };
    },
  },
  'order notes': { before: ordered, read: fetchOrderNotes },
  wishlist: {
    before: async (shop) => {
      await shop.fetch(`${shop.url}wp-json/test-shop/v1/sign-in`, { method: 'POST' });
      await (await openAccount(shop)).save({ add: [101, 102], remove: [] });
    },
    read: async (shop) => ({ ids: (await openAccount(shop))?.ids ?? [] }),
  },
};

/** What the types allow to be absent. */
const OPTIONAL =
  /\.(cart|url|image|country|shipping|price|regularPrice|maxPrice|lowStock|parentId|day|rating|prices|default|preset|weight|dimensions|meta|options|options\.\*|products|maxLength|autocomplete|countries|next|childIds)$/;
/** What is passed on as it came: rules, and settings that their users check. */
const OPAQUE = /\.(facts|settings|modules\.[^.]+\.[^.]+|required|hidden|parcels\.\*\.id|details\.[^.*]+)$/;

const typeOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'list' : typeof value);

/** Everything in a result, as `[path, value]`. The entries of a list share a path. */
function partsOf(value, path = '', parts = []) {
  if (OPAQUE.test(path)) return parts;
  const plain = value instanceof Map ? [...value].map(([key, entry]) => ({ key, entry })) : value;
  parts.push([path, plain]);
  if (typeof plain === 'object' && plain)
    for (const [key, part] of Object.entries(plain))
      partsOf(part, `${path}.${Array.isArray(plain) ? '*' : key}`, parts);
  return parts;
}

const isMoney = (value) => value?.currency && 'amount' in value;

/** Gives a function that names what is wrong with a result, going by the one from the whole reply. */
function judgeBy(sound) {
  const parts = partsOf(sound);
  const types = new Map(
    parts.filter(([, value]) => value !== undefined).map(([path, value]) => [path, typeOf(value)]),
  );
  const amounts = new Set(parts.filter(([, value]) => isMoney(value)).map(([, { amount }]) => amount));
  const isWrong = ([path, value]) => {
    if (value === undefined) return types.has(path) && !OPTIONAL.test(path);
    if (value === null || Number.isNaN(value) || (types.get(path) ?? typeOf(value)) !== typeOf(value))
      return true;
    if (isMoney(value)) return !amounts.has(value.amount) || !/\d/.test(formatMoney(value));
    return typeof value === 'string' && /undefined|NaN|\bnull\b|\[object/.test(value);
  };
  return (result) => partsOf(result).find(isWrong)?.[0];
}

let runs = 0;

/** Runs a scene on the simulator, and gives its last reply with a function that runs it again on another. */
async function record({ before, read, view = () => undefined, money }, signedIn) {
  const shop = connectionOf(freshShop({ plugin: true, money, cors: !signedIn }).shop);
  const given = await before?.(shop);
  const replies = [];
  const { fetch } = shop;
  shop.fetch = async (...request) => {
    const response = await fetch(...request);
    replies.push({ text: await response.clone().text(), headers: response.headers, status: response.status });
    return response;
  };
  await read(shop, given);
  async function replay(text) {
    const waiting = [...replies.slice(0, -1), { ...replies.at(-1), text }];
    const fetch = async () => {
      const reply = waiting.shift();
      return { ...reply, text: async () => reply.text };
    };
    const result = await read(
      Object.assign(shop, { fetch, view: `run ${++runs}`, $currency: atom() }),
      given,
    ).catch(() => undefined);
    return result && { result, view: view(result) };
  }
  return { body: JSON.parse(replies.at(-1).text), replay };
}

for (const [name, scene] of Object.entries(SCENES)) {
  test(`a damaged reply gives an error or sound values: ${name}`, async (context) => {
    context.mock.method(console, 'warn', () => undefined);
    const { body, replay } = await record(scene, name === 'wishlist');
    const sound = await replay(JSON.stringify(body));
    assert.ok(sound && (scene.also?.(sound.result) ?? true), JSON.stringify(sound));
    assert.equal(await replay('<p>'), undefined);
    const faultIn = judgeBy(sound);
    assert.equal(faultIn(sound), undefined);
    const faultAfter = (damages) =>
      replay(damaged(body, damages)).then((read) => read && faultIn(read), String);

    await fc.assert(
      fc.asyncProperty(someDamage(body, 3), async (damages) =>
        assert.equal(await faultAfter(damages), undefined),
      ),
      { seed: 1, numRuns: 100 },
    );
  });
}
