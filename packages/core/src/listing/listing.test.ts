import assert from 'node:assert/strict';
import { test } from 'node:test';
import { getProduct } from '../index.ts';
import { captureAdvice, freshShop } from '../testing/shop.ts';
import {
  createLatest,
  loadFacets,
  loadPage,
  loadUpTo,
  readChoice,
  readPrice,
  writeChoice,
} from './internal.ts';

const choice = (query = '') => readChoice(query, '');
const ids = async (source, query = '') =>
  (await loadPage(freshShop().shop, { perPage: 100, ...source }, choice(query))).products.map(({ id }) => id);

for (const [source, query, expected] of [
  [{ ids: [105, 114, 101, 99999, 102] }, '', [105, 101, 102]],
  [{ ids: [105, 101, 102] }, 'sort=price', [101, 102, 105]],
  [{ ids: [] }, '', []],
  [{ ids: [200, 101, 102], onSale: true }, '', [200, 102]],
  [{ ids: [101], onSale: true }, '', []],
  [{ ids: [300, 103], related: '101' }, '', [103]],
  [{ ids: [300], related: '101' }, '', []],
  [{ related: 'enamel-mug' }, 'min=1000', [103]],
  [{ featured: true }, '', [102]],
  [{ categories: ['bags'] }, 'category=garden', [102]],
  [{ categories: ['bags', 'kitchen'] }, 'category=garden,bags', [102]],
  [{ search: 'tote' }, 'search=mug', [102]],
  [{ ids: [101, 109] }, 'max=0', [109]],
  [{ ids: [101, 102] }, 'attr-color=nope&attr-nope=x&category=nope&stock=x&min=-1', [101, 102]],
  [{}, 'attr-цвет=синий', [230]],
]) {
  test(`${JSON.stringify(source)} with ?${query} lists [${expected}]`, async () => {
    assert.deepEqual(await ids(source, query), expected);
  });
}

test('a page is one request, and its products need no other', async () => {
  const { shop, sent } = freshShop();
  const { products } = await loadPage(shop, { perPage: 24 }, choice());
  await Promise.all(products.map(({ id }) => getProduct(shop, id)));
  assert.deepEqual([products.length, sent()], [24, ['GET products']]);
});

test('a page past the end gives the last, and a growing list asks only for what it lacks', async () => {
  const { shop, sent } = freshShop();
  const source = { perPage: 10, categories: ['garden'] };
  const last = await loadPage(shop, source, choice('page=99'));
  assert.deepEqual([last.page, last.products.length], [3, 4]);
  const two = await loadUpTo(shop, source, choice('page=2'));
  sent();
  assert.equal((await loadUpTo(shop, source, choice('page=3'), two)).products.length, 24);
  assert.deepEqual(sent(), ['GET products']);
});

test('a hidden product has no relatives, and the console says so', async (context) => {
  const advice = captureAdvice(context);
  assert.deepEqual(await ids({ related: '114' }), []);
  assert.match((await advice())[0], /related="114" names no visible product/);
});

test('every count is the number of products that choosing only that option gives', async () => {
  const { shop } = freshShop();
  const source = { perPage: 1 };
  for (const query of [
    '',
    'category=clothing,home&attr-color=red',
    'stock=sold-out&min=20',
    'category=bags&max=30',
  ]) {
    const chosen = choice(query);
    for (const { key, options } of (await loadFacets(shop, source, chosen)).list) {
      for (const { slug, count } of options) {
        const { total } = await loadPage(shop, source, {
          ...chosen,
          picks: { ...chosen.picks, [key]: [slug] },
        });
        assert.equal(count, total, `${key}=${slug} under ?${query}`);
      }
    }
  }
});

test('writing a choice leaves other parameters as they were', () => {
  const address = 'https://a.example/?p=1&q=a%20b&till_2-page=3&till-page=2&till-min=x#top';
  assert.equal(
    writeChoice(address, 'till-', { picks: { category: ['a', 'b'], stock: [] }, max: 0, page: 1 }),
    'https://a.example/?p=1&q=a%20b&till_2-page=3&till-category=a,b&till-max=0#top',
  );
});

test("prices are read with the shop's separators", () => {
  const dollar = { prefix: '$', suffix: '', decimal: '.', digits: 2 };
  const dinar = { prefix: '', suffix: ' KD', decimal: '.', digits: 3 };
  assert.deepEqual(
    ['$1,000', '12,5', ' ', 'ten', '-1', '9'.repeat(30)].map((typed) => readPrice(typed, dollar)),
    [1000, 12.5, undefined, NaN, NaN, NaN],
  );
  assert.equal(readPrice('1.250 KD', dinar), 1.25);
});

test('a late reply to an older question is dropped', async () => {
  const latest = createLatest();
  let answerFirst;
  latest.ask('a', () => new Promise((resolve) => (answerFirst = resolve)));
  latest.ask('b', async () => 'new');
  await new Promise(setImmediate);
  answerFirst('old');
  await new Promise(setImmediate);
  assert.deepEqual(latest.$state.get(), { value: 'new', loading: false });
});
