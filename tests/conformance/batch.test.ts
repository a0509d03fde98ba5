import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertRefused, cookieShopper, linesOf, tokenShopper } from './shopper.ts';

const add = (id, headers) => ({
  method: 'POST',
  path: '/wc/store/v1/cart/add-item',
  body: { id, quantity: 1 },
  headers,
});
const statuses = (reply) => reply.body.responses.map(({ status }) => status);

test('a batch answers 207, and one refusal does not stop the rest', async () => {
  const shopper = await cookieShopper();
  const reply = await shopper.post('/batch', {
    requests: [101, 104, 102].map((id) => add(id, shopper.headers)),
  });
  assert.equal(reply.status, 207);
  assert.deepEqual(statuses(reply), [201, 400, 201]);
  assert.deepEqual(linesOf(reply.body.responses[0].body), [[101, 1]]);
  assert.deepEqual(linesOf(await shopper.cart()), [
    [101, 1],
    [102, 1],
  ]);
});

test('each inner request needs its own nonce, and its refusal brings one', async () => {
  const shopper = await cookieShopper();
  const reply = await shopper.post('/batch', { requests: [add(101), add(102, { Nonce: 'stale' })] });
  assert.deepEqual(statuses(reply), [401, 403]);
  assert.equal(reply.body.responses[0].headers.Nonce, shopper.headers.Nonce);
  assert.equal(reply.headers.get('Nonce'), shopper.headers.Nonce);
});

test('a token goes on the batch and on each inner request, and only the inner replies renew it', async () => {
  const shopper = await tokenShopper();
  assert.deepEqual(statuses(await shopper.post('/batch', { requests: [add(101)] })), [401]);
  const reply = await shopper.post('/batch', { requests: [101, 102].map((id) => add(id, shopper.headers)) });
  assert.deepEqual(statuses(reply), [201, 201]);
  assert.equal(reply.headers.get('Cart-Token'), null);
  assert.ok(reply.body.responses[1].headers['Cart-Token']);
  assert.deepEqual(linesOf(await shopper.cart()), [
    [101, 1],
    [102, 1],
  ]);
});

test('a batch takes 25 requests at most', async () => {
  const shopper = await cookieShopper();
  const requests = Array(26).fill(add(109, shopper.headers));
  assertRefused(await shopper.post('/batch', { requests }), 400, 'rest_invalid_param');
  assert.equal((await shopper.post('/batch', { requests: requests.slice(1) })).status, 207);
  assert.deepEqual(linesOf(await shopper.cart()), [[109, 25]]);
});

test('a batch takes no reads', async () => {
  const requests = [{ method: 'GET', path: '/wc/store/v1/cart' }];
  assertRefused(await (await cookieShopper()).post('/batch', { requests }), 400, 'rest_invalid_param');
});
