import { getCart, getShop } from '@tillkit/core';
import { createSimulator } from '@tillkit/simulator';
import { createTabs } from '../../../core/src/cart/tabs.ts';
import { until } from './dom.ts';
import { afterTest, mount } from './page.ts';

/**
 * A simulated shop at an address of its own, so that no cart, cache or token is shared between tests.
 * A `returning` visitor had a cart on an earlier page, so the cart starts out loading.
 */
export function freshShop({ returning = false, ...options } = {}) {
  const url = `https://shop-${Math.random().toString(36).slice(2)}.test`;
  const simulator = createSimulator({ url, allowedOrigins: [location.origin], ...options });
  let gate;
  let rewrite;

  const shop = getShop(url, {
    async fetch(input, init) {
      await gate;
      const response = await simulator.fetch(input, init);
      return rewrite ? new Response(rewrite(await response.text()), response) : response;
    },
  });
  if (returning) createTabs(shop.url).setFilled(true);
  const cart = getCart(shop);
  const page = async (html) => (await mount(`<till-shop url="${url}">${html}</till-shop>`)).firstElementChild;
  afterTest(() => localStorage.clear());

  return {
    url,
    shop,
    simulator,
    cart,
    /** Mounts HTML inside this shop's `till-shop`, and returns that. */
    page,
    /** Like `page`, but returns the first element of the HTML. */
    mount: async (html) => (await page(html)).firstElementChild,
    /** Adds products, each an id or an addition. */
    async fill(...items) {
      for (const item of items) await cart.add(typeof item === 'number' ? { id: item } : item);
    },
    /** The cart's `[id, quantity]` pairs, once the shop has answered every change. */
    async contents() {
      await until(() => !cart.$state.get().pending);
      return cart.$state.get().lines.map(({ id, quantity }) => [id, quantity]);
    },
    /** Keeps requests waiting until the returned function is called. */
    hold() {
      let release;
      gate = new Promise((resolve) => (release = resolve));
      afterTest(release);
      return release;
    },
    /** Fails every request until the returned function is called. */
    breakDown() {
      simulator.failNext('drop-request', { times: Infinity });
      return simulator.clearFaults;
    },
    /** Edits the text of every reply, as a plugin's filter might. */
    rewrite(edit) {
      rewrite = edit;
    },
    requests: (pattern) => simulator.requests.filter(({ method, path }) => pattern.test(`${method} ${path}`)),
  };
}
