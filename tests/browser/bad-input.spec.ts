import fc from 'fast-check';
import { damaged, someDamage } from '../../packages/core/src/testing/damage.ts';
import { expect, test } from '../support/fixtures.ts';
import { look, manifestElements, openStage } from '../support/stage.ts';

test.skip(!!process.env.WOO_URL, 'These tests have a simulator of their own.');
test.slow();

const NONSENSE = /\bNaN\b|\bundefined\b|\bnull\b|\bInfinity\b|\[object|Invalid Date/;
const pricesIn = (words) => words.match(/\$[\d,]+\.\d\d/g) ?? [];

const typed = fc.oneof(
  fc.constantFrom(
    '',
    ' ',
    '0',
    '-1',
    '1e999',
    '9'.repeat(400),
    '{post_id}',
    '%',
    '__proto__',
    'constructor',
    '[{}]',
    '“2”',
  ),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'a1,:;/#?%=()[ ') }),
);

test('every attribute takes any text', async ({ page, shop }) => {
  const stage = await openStage(page, shop, 'tillkit.all.js');
  let seed = 0;
  for (const { tag, sample, attributes, markup } of manifestElements()) {
    const address = stage.newShop();
    for (const name of attributes) {
      const values = fc.sample(typed, { seed: ++seed, numRuns: 6 }).map((value) => value.toWellFormed());
      const html = values.map((value) =>
        markup(`${name}="${value.replace(/[&"]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`),
      );
      const { stuck, shown } = await look(page, address, html.join(''));
      const about = `<${tag} ${name}> with ${JSON.stringify(values)}`;
      expect.soft({ stuck, errors: stage.errors.splice(0) }, about).toEqual({ errors: [] });
      // These choose what is shown, which may be nothing. A piece leaves the telling of an unknown product to its button.
      const mayBeBlank =
        /^(product|key|name|threshold|fields|for|short)$/.test(name) &&
        !(name === 'product' && sample.failed);
      expect
        .soft(
          shown.filter(({ words, blank }) => NONSENSE.test(words) || (blank && !mayBeBlank)),
          about,
        )
        .toEqual([]);
    }
  }
});

const CART = `<till-cart free-shipping="100"></till-cart><till-mini-cart></till-mini-cart><till-cart-total></till-cart-total>`;
const CHECKOUT = '<till-checkout></till-checkout>';
const GRID =
  '<till-product-filters></till-product-filters><till-product-grid per-page="2" sortable></till-product-grid>';
const ORDER = '<till-order></till-order>';
const product = (id) =>
  `<till-product product="${id}" json-ld wishlist></till-product><till-product-card product="${id}"></till-product-card>`;

/** The reply that is damaged, and the elements that show it. */
const SCENES = {
  cart: [/v1\/cart$/, CART + CHECKOUT],
  product: [/products\?.*include=101$/, product(101)],
  'product with options': [/products\?.*include=323$/, product(323)],
  'grouped product': [/products\?.*include=112$/, product(112)],
  'variable product': [/products\?.*include=240$/, product(240)],
  variations: [/type=variation/, product(240)],
  reviews: [/reviews/, product(101)],
  listing: [/products\?.*orderby/, GRID],
  categories: [/categories/, GRID],
  counts: [/collection-data/, GRID],
  config: [
    /v1\/config/,
    `${CHECKOUT}<till-cart free-shipping="auto"></till-cart><till-newsletter></till-newsletter>`,
  ],
  fields: [/tillkit\/fields/, CHECKOUT],
  country: [/countries\//, CHECKOUT],
  order: [/v1\/order\//, ORDER],
  'order notes': [/v1\/orders\//, ORDER],
  wishlist: [/products\?.*include=101$/, '<till-wishlist></till-wishlist>'],
};

test('a damaged reply leaves no element blank, waiting or wrong', async ({ page, shop }) => {
  const stage = await openStage(page, shop, 'tillkit.all.js');
  for (const [name, [route, html]] of Object.entries(SCENES)) {
    let body;
    async function lookAfter(damages) {
      stage.edit = (url, reply) => {
        // A country's form is asked for only where the fields' route is missing.
        if (name === 'country' && SCENES.fields[0].test(url.href)) return { ...reply, status: 404 };
        return route.test(url.href)
          ? { ...reply, text: damaged((body = JSON.parse(reply.text)), damages) }
          : reply;
      };
      const address = stage.newShop();
      if (name === 'wishlist')
        await page.evaluate(
          (key) => localStorage.setItem(key, '1'),
          `tillkit:v1:wishlist:${address}:guest:101`,
        );
      return look(page, address, html, stage.order);
    }
    const prices = (await lookAfter([])).shown.flatMap(({ words }) => pricesIn(words));
    expect(body, `${name} is asked for`).toBeDefined();

    for (const damages of fc.sample(someDamage(body, 4), { seed: 1, numRuns: 6 })) {
      const { stuck, shown } = await lookAfter(damages);
      const about = `${name} with ${JSON.stringify(damages)}`;
      expect.soft({ stuck, errors: stage.errors.splice(0) }, about).toEqual({ errors: [] });
      const isWrong = ({ words, blank }) =>
        blank || NONSENSE.test(words) || pricesIn(words).some((price) => !prices.includes(price));
      expect.soft(shown.filter(isWrong), about).toEqual([]);
    }
  }
});
