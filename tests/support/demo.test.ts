import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createDemoHandler } from '../../demo/server/handler.ts';

const get = (path: string, realShop?: string) =>
  createDemoHandler(realShop)(new Request(`http://localhost:4173${path}`));

test('the demo says that its shop is simulated, and serves that shop', async () => {
  assert.match(await (await get('/')).text(), /This shop is simulated/);
  for (const root of ['/wp-json', '/?rest_route=']) {
    assert.equal((await (await get(`${root}/wc/store/v1/products/101`)).json()).name, 'Enamel Mug');
  }
});

test('with a real shop, the demo names it and simulates nothing', async () => {
  const page = await (await get('/cart.html', 'https://shop.example')).text();
  assert.match(page, /data-shop="https:\/\/shop\.example"/);
  assert.doesNotMatch(page, /simulated/);
  assert.equal((await get('/wp-json/wc/store/v1/products', 'https://shop.example')).status, 404);
});

test('the demo serves its public folder and nothing beside it', async () => {
  assert.equal((await get('/demo/site.css')).status, 200);
  assert.equal((await get('/demo/..%2F..%2Fpackage.json')).status, 404);
});

test('a product’s address gives the demo’s product page', async () => {
  const page = await (await get('/product/oak-tray/')).text();
  assert.match(page, /<till-product product="oak-tray"/);
  assert.match(page, /related="oak-tray"/);
});
