import type { Engine } from '../cart/engine.ts';
import type { Tabs } from '../cart/tabs.ts';

/** How long one of their requests may wait for its turn, and may hold it. */
const BLOCK_WAIT = 10_000;

/** How long the blocks get to announce a write of theirs. Older ones announce only additions. */
const EVENT_WAIT = 500;

const CART_ROUTE = /(\/|%2F)wc\1store\1(v1\1)?(cart|batch)\b/i;

/**
 * Tillkit's own requests, of any release, have their turn already. Its writes outlive the page and its reads have a
 * signal, and those of the blocks do neither.
 */
const isOurs = ({ keepalive, signal, body }: RequestInit): boolean => !!keepalive || (!!signal && !body);

function sendInTurn(tabs: Tabs, send: () => Promise<Response>): Promise<Response> {
  return new Promise((resolve) => {
    let reply: Promise<Response> | undefined;
    const sendOnce = (): Promise<Response> => {
      resolve((reply ??= send()));
      return reply;
    };
    const impatience = setTimeout(() => void sendOnce(), BLOCK_WAIT);
    void tabs.turn(() => {
      clearTimeout(impatience);
      // The shop saves the session last of all, which can be after the headers have come.
      const ended = sendOnce().then((response) => response.clone().blob());
      return Promise.race([ended.catch(() => undefined), new Promise((end) => setTimeout(end, BLOCK_WAIT))]);
    });
  });
}

/** Reads the cart after a write of theirs, unless their event has had it read. */
async function followWrite(engine: Engine, reply: Promise<Response>): Promise<void> {
  const { mirror, queue, tabs } = engine;
  await reply.catch(() => undefined);
  const before = mirror.cart;
  await new Promise((resolve) => setTimeout(resolve, EVENT_WAIT));
  if (await tabs.turn(() => Promise.resolve(mirror.cart !== before))) return;
  await queue.refresh();
  if (mirror.cart !== before) engine.share();
}

/**
 * Has the cart requests of WooCommerce's blocks take turns with Tillkit's, until `signal`. Their writes would overwrite
 * ours, and before WooCommerce 10.0 their reads would too. The blocks have no hook for this, so `fetch` is wrapped.
 */
export function takeTurns(engine: Engine, signal: AbortSignal): void {
  const plainFetch = window.fetch;

  const wrapped: typeof fetch = (input, options) => {
    const send = (): Promise<Response> => plainFetch(input, options);
    // The blocks give an address as text. A `Request` could be one of ours that another script has rebuilt.
    const isTheirs = typeof input === 'string' && CART_ROUTE.test(input) && !isOurs(options ?? {});
    if (!isTheirs || signal.aborted) return send();
    const reply = sendInTurn(engine.tabs, send);
    if (options?.body) void followWrite(engine, reply);
    return reply;
  };
  window.fetch = wrapped;
  signal.addEventListener('abort', () => {
    if (window.fetch === wrapped) window.fetch = plainFetch;
  });
}
