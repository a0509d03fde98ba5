import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createSimulator } from '@tillkit/simulator';
import { CookieJar } from '../../packages/simulator/src/cookie-jar.ts';
import { differences } from './compare.ts';

const folder = new URL('../../../shared/store-api/recordings/', import.meta.url);

/** The settings that the shop had for a recording, where they were not the usual ones. */
const settings = {
  'money-jpy.json': { money: 'jpy' },
  'money-kwd.json': { money: 'kwd' },
  'money-eur-tax-included.json': { money: 'eur' },
  'rate-limit.json': { rateLimit: { limit: 2, seconds: 10 } },
};

const countingHeaders = [
  'X-WP-Total',
  'X-WP-TotalPages',
  'RateLimit-Limit',
  'RateLimit-Remaining',
  'User-ID',
];
const tellingHeaders = [
  'Nonce',
  'Cart-Token',
  'Cart-Hash',
  'RateLimit-Retry-After',
  'Access-Control-Allow-Origin',
];

/** Sends recorded requests, swapping the recorded nonces, tokens and keys for the simulator's. */
function createPlayer(simulator) {
  const jar = new CookieJar();
  const swaps = new Map();
  const swap = (text) => [...swaps].reduce((result, [from, to]) => result.replaceAll(from, to), text);
  const learn = (recorded, simulated, prefix = '') => {
    if (recorded && simulated) swaps.set(prefix + recorded, prefix + simulated);
  };

  return async ({ request, response: recorded }) => {
    const headers = new Headers(JSON.parse(swap(JSON.stringify(request.headers))));
    const usesCookies = !headers.has('Origin');
    if (usesCookies) headers.set('Cookie', jar.header());
    if (request.body) headers.set('Content-Type', 'application/json');
    const response = await simulator.fetch(`${simulator.url}/wp-json${swap(request.path)}`, {
      method: request.method,
      headers,
      body: request.body && swap(JSON.stringify(request.body)),
    });
    if (usesCookies) response.headers.getSetCookie().forEach((cookie) => jar.store(cookie));
    const body = JSON.parse((await response.text()) || 'null');

    const recordedHeaders = new Headers(recorded.headers);
    learn(recordedHeaders.get('Nonce'), response.headers.get('Nonce'));
    // A client keeps its own token when a refused one is answered with a stranger's.
    if (!swaps.has('CART_TOKEN'))
      learn(recordedHeaders.get('Cart-Token'), response.headers.get('Cart-Token'));
    learn(recorded.body?.order_id, body?.order_id, '/order/');
    learn(recorded.body?.order_key, body?.order_key);
    recorded.body?.items?.forEach(({ key }, index) => learn(key, body.items?.[index]?.key));
    return { status: response.status, headers: response.headers, body };
  };
}

function summary({ status, headers, body }) {
  return {
    status,
    body,
    counts: Object.fromEntries(countingHeaders.map((name) => [name, headers.get(name)])),
    present: Object.fromEntries(tellingHeaders.map((name) => [name, Boolean(headers.get(name))])),
    cookies: headers.getSetCookie().map((cookie) => ({
      name: cookie.split('=')[0].replace(/(?<=session_).*/, ''),
      isDeleted: /Max-Age=0/.test(cookie),
      isHttpOnly: /HttpOnly/.test(cookie),
    })),
  };
}

if (!existsSync(folder)) {
  test('recordings of the real shop', {
    skip: 'there is no ../shared/store-api/recordings beside the repository',
  });
} else {
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
    test(`the simulator answers as recorded in ${file}`, async (context) => {
      const play = createPlayer(createSimulator(settings[file]));
      for (const exchange of JSON.parse(readFileSync(new URL(file, folder), 'utf8'))) {
        await context.test(exchange.case, async () => {
          const { request, response } = exchange;
          const recorded = summary({ ...response, headers: new Headers(response.headers) });
          const simulated = summary(await play(exchange));
          const label = `${request.method} ${request.path.replace('/wc/store/v1', '')}`;
          const found = Object.keys(recorded).flatMap((part) =>
            differences(recorded[part], simulated[part], `${label} ${part}`),
          );
          assert.deepEqual(found, []);
        });
      }
    });
  }
}
