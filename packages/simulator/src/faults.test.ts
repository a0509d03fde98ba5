import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openShop } from './testing/client.ts';

for (const [kind, lines] of [
  ['drop-request', []],
  ['drop-reply', [[101, 1]]],
]) {
  test(`${kind} rejects, with the write ${lines.length ? 'applied' : 'not applied'}`, async () => {
    const shop = await openShop();
    shop.simulator.failNext(kind);
    await assert.rejects(shop.add(101), TypeError);
    assert.deepEqual(await shop.lines(), lines);
  });
}

for (const [kind, status, text, lines] of [
  ['html', 200, /^<!doctype html>/, []],
  ['bad-gateway', 502, /^<!doctype html>/, [[101, 1]]],
  ['php-warning', 201, /^<br \/>\n<b>Warning.*\n\{"items":.*\}$/, [[101, 1]]],
  ['rate-limit', 400, /^\{"code":"rate_limit_exceeded"/, []],
  ['proxy-429', 429, /^<!doctype html>/, []],
]) {
  test(`${kind} answers ${status}, with the write ${lines.length ? 'applied' : 'not applied'}`, async () => {
    const shop = await openShop();
    shop.simulator.failNext(kind);
    const response = await shop.add(101);
    assert.equal(response.status, status);
    assert.match(await response.text(), text);
    assert.deepEqual(await shop.lines(), lines);
  });
}

test('hang holds one request until it is aborted, and lets others through', async () => {
  const shop = await openShop();
  const controller = new AbortController();
  shop.simulator.failNext('hang', { match: /add-item/ });
  const hanging = shop.add(101, 1, { signal: controller.signal });
  assert.deepEqual(await Promise.race([hanging, shop.lines()]), []);
  controller.abort();
  await assert.rejects(hanging, { name: 'AbortError' });
});

test('a fault waits for a matching request and strikes as often as asked', async () => {
  const shop = await openShop();
  shop.simulator.failNext('proxy-429', { match: /^POST .*add-item$/g, times: 2 });
  const statuses = [(await shop.send('/cart')).status];
  for (let count = 0; count < 3; count++) statuses.push((await shop.add(101)).status);
  assert.deepEqual(statuses, [200, 429, 429, 201]);
});

test('faults strike in the order given, until they are cleared', async () => {
  const shop = await openShop();
  shop.simulator.failNext('html');
  shop.simulator.failNext('proxy-429', { times: Infinity });
  assert.deepEqual([(await shop.add(101)).status, (await shop.add(101)).status], [200, 429]);
  shop.simulator.clearFaults();
  assert.equal((await shop.add(101)).status, 201);
});

test('a misspelt fault is refused', async () => {
  const { simulator } = await openShop();
  assert.throws(() => simulator.failNext('offline'), /drop-request/);
});
