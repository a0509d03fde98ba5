import { createSimulator } from '../index.ts';

/** A simulator, and a shopper who holds a token for it. */
export async function openShop(options) {
  const simulator = createSimulator(options);
  const address = (path) => `${simulator.url}/?rest_route=/wc/store/v1${path}`;
  const token = (await simulator.fetch(address('/cart'))).headers.get('Cart-Token');
  simulator.requests.length = 0;

  const send = (path, body, init) =>
    simulator.fetch(address(path), {
      method: body ? 'POST' : 'GET',
      headers: { 'Cart-Token': token, 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
      ...init,
    });
  const read = async (path) => (await send(path)).json();
  return {
    simulator,
    token,
    address,
    send,
    read,
    add: (id, quantity = 1, init) => send('/cart/add-item', { id, quantity }, init),
    lines: async () => (await read('/cart')).items.map(({ id, quantity }) => [id, quantity]),
  };
}
