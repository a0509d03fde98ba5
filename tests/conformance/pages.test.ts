import assert from 'node:assert/strict';
import { test } from 'node:test';
import { shopUrl } from './shop.ts';
import { assertRefused, send } from './shopper.ts';

const apiRootIn = (html) => /<link rel="https:\/\/api\.w\.org\/" href="([^"]+)"/.exec(html)?.[1];

test('the API also answers at ?rest_route=', async () => {
  const reply = await send('GET', `${shopUrl}/?rest_route=/wc/store/v1/products&include=101&_fields=id`);
  assert.deepEqual(
    reply.body.map(({ id }) => id),
    [101],
  );
});

test('an unknown route is a JSON 404', async () => {
  assertRefused(await send('GET', '/no-such-route'), 404, 'rest_no_route');
});

for (const page of ['cart', 'checkout']) {
  test(`the ${page} page is found by its block`, async () => {
    const reply = await send(
      'GET',
      `${shopUrl}/wp-json/wp/v2/pages?search=wp:woocommerce/${page}&_fields=link`,
    );
    assert.deepEqual(reply.body, [{ link: `${shopUrl}/${page}/` }]);
  });
}

test("a product's page names the API root", async () => {
  const { permalink } = (await send('GET', '/products/101')).body;
  assert.equal(apiRootIn((await send('GET', permalink)).body), `${shopUrl}/wp-json/`);
});

test('a test page holds its HTML untouched, and names the API root', async () => {
  const html = '<till-price product="101"></till-price>\n\n<script>window.untouched = 1 && "yes";</script>';
  const { url } = (await send('POST', `${shopUrl}/wp-json/test-shop/v1/pages`, { body: { html } })).body;
  const { body: page } = await send('GET', url);
  assert.ok(page.includes(html));
  assert.equal(apiRootIn(page), `${shopUrl}/wp-json/`);
});
