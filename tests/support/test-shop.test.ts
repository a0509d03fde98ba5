import assert from 'node:assert/strict';
import { test, type TestContext } from 'node:test';
import { listen } from '@tillkit/simulator/node';
import { requireTestShop } from '../../scripts/test-shop.ts';

async function siteAnswering(t: TestContext, reply: () => Response) {
  const server = await listen(async () => reply(), { port: 0 });
  t.after(() => server.close());
  return server.url;
}

const otherSites = {
  'a shop without the plugin': () => Response.json({ code: 'rest_no_route' }, { status: 404 }),
  'a site that answers everything with a page': () => new Response('<!doctype html>'),
  'JSON without the marker': () => Response.json({ test_shop: 'no' }),
};

for (const [name, reply] of Object.entries(otherSites)) {
  test(`live tests refuse ${name}`, async (t) => {
    await assert.rejects(requireTestShop(await siteAnswering(t, reply)), /is not the Tillkit test shop/);
  });
}

test('live tests accept the marker, however the address was typed', async (t) => {
  const url = await siteAnswering(t, () => Response.json({ test_shop: true }));
  for (const typed of [url, `${url}/`, ` ${url}/wp-json/ `]) {
    assert.equal((await requireTestShop(typed)).url, url);
  }
});
