import assert from 'node:assert/strict';
import { test } from 'node:test';
import { getShop } from '../index.ts';
import { createStock } from './stock.ts';

const range = (from, length) => Array.from({ length }, (_, at) => from + at);

test('sold-out and unpriced variations are found past the first page, without loading the rest', async () => {
  const [all, soldOut] = [range(1, 3000), range(2001, 250)];
  const queries = [];
  const shop = getShop('https://paged.example', {
    async fetch(url) {
      const query = Object.fromEntries(new URL(url).searchParams);
      queries.push(query);
      const ids = query.stock_status ? soldOut : all;
      const end = (query.page ?? 1) * query.per_page;
      return Response.json(
        ids.slice(end - query.per_page, end).map((id) => ({ id, is_purchasable: id > 120 })),
      );
    },
  });
  const stock = createStock(shop, { id: 9 }, { variations: all.map((id) => ({ id })) }, []);
  const done = new Promise((resolve) =>
    stock.$state.listen(({ flaws }) => flaws.size === 370 && resolve(flaws)),
  );
  stock.load([]);
  stock.load([]);
  const expected = [
    ...range(1, 120).map((id) => [id, 'unavailable']),
    ...soldOut.map((id) => [id, 'sold-out']),
  ];
  assert.deepEqual(await done, new Map(expected));
  assert.deepEqual(
    queries.map((query) => query._fields),
    Array(6).fill('id,is_purchasable'),
  );
});
