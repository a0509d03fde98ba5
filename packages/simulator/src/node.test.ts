import assert from 'node:assert/strict';
import { test } from 'node:test';
import { once } from 'node:events';
import { listen } from './node.ts';

async function serve(context, handler) {
  const server = await listen(handler);
  context.after(() => server.close());
  return server.url;
}

test('method, address, body, status and separate cookies all cross the wire', async (context) => {
  const url = await serve(context, async (request) => {
    const headers = [
      ['Set-Cookie', 'a=1'],
      ['Set-Cookie', 'b=2'],
    ];
    return new Response(`${request.method} ${request.url} ${await request.text()}`, { status: 201, headers });
  });
  const response = await fetch(`${url}/path?query`, { method: 'POST', body: 'Шарф' });
  assert.equal(response.status, 201);
  assert.equal(await response.text(), `POST ${url}/path?query Шарф`);
  assert.deepEqual(response.headers.getSetCookie(), ['a=1', 'b=2']);
});

test('a handler that rejects cuts the connection', async (context) => {
  const url = await serve(context, () => Promise.reject(new TypeError('Dropped')));
  await assert.rejects(fetch(url), TypeError);
});

test("a client that hangs up aborts the handler's request", async (context) => {
  const client = new AbortController();
  let held;
  const url = await serve(context, (request) => {
    held = { request, aborted: once(request.signal, 'abort') };
    client.abort();
    return new Promise(() => {});
  });
  await assert.rejects(fetch(url, { signal: client.signal }), { name: 'AbortError' });
  await held.aborted;
  assert.equal(held.request.signal.aborted, true);
});
