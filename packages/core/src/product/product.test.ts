import assert from 'node:assert/strict';
import { test } from 'node:test';
import { getProduct } from '../index.ts';
import { freshShop } from '../testing/shop.ts';
import { createReviewList, detailsOf, fitChildQuantity, jsonLdOf } from './internal.ts';

const dataOf = async (id) => JSON.parse(jsonLdOf(await getProduct(freshShop().shop, id)));

test('JSON-LD has one offer, a range or none', async () => {
  assert.equal((await dataOf(103)).offers.price, '1234.50');
  assert.equal((await dataOf(109)).offers.price, '0.00');
  assert.equal((await dataOf(110)).offers, undefined);
  const { offers } = await dataOf(200);
  assert.deepEqual(
    [offers['@type'], offers.lowPrice, offers.highPrice, offers.priceCurrency],
    ['AggregateOffer', '18.00', '25.00', 'USD'],
  );
});

test('JSON-LD tells the stock, and a rating only where there is one', async () => {
  assert.equal((await dataOf(104)).offers.availability, 'https://schema.org/OutOfStock');
  assert.equal((await dataOf(106)).offers.availability, 'https://schema.org/BackOrder');
  assert.equal((await dataOf(102)).aggregateRating, undefined);
  const { aggregateRating, description } = await dataOf(101);
  assert.deepEqual([aggregateRating.ratingValue, aggregateRating.reviewCount], [4.5, 2]);
  assert.equal(description, 'Holds 350 ml. Safe on a camp stove.');
});

test('details are plain text, with no measure that the shop left blank', async () => {
  const { attributes, weight, dimensions } = detailsOf(await getProduct(freshShop().shop, 220));
  assert.deepEqual(attributes[1], { name: 'Finish & Frame', values: ['Matte', 'Oak & Glass'] });
  assert.deepEqual([weight, dimensions], [undefined, undefined]);
});

test('a child’s quantity steps between none and its minimum', () => {
  const child = { limits: { min: 4, max: 9, step: 1 } };
  const fitted = [
    [1, 0],
    [3, 4],
    [2, 8],
    [0, 8],
    [20, 4],
  ].map(([wanted, current]) => fitChildQuantity(wanted, current, child));
  assert.deepEqual(fitted, [4, 0, 4, 0, 9]);
});

test('a page of reviews is asked for once, and none after the last', async () => {
  const { shop, sent } = freshShop();
  const list = createReviewList(shop, 101, 1);
  await Promise.all([list.loadMore(), list.loadMore()]);
  await list.loadMore();
  await list.loadMore();
  assert.deepEqual(
    list.$state.get().reviews.map(({ rating }) => rating),
    [4, 5],
  );
  assert.equal(sent().length, 2);
});

test('details list sizes in the order that the selector does', async () => {
  const { attributes } = detailsOf(await getProduct(freshShop().shop, 200));
  assert.deepEqual(attributes[1].values, ['S', 'M', 'L']);
});
