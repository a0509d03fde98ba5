import type { Engine } from '../cart/engine.ts';
import type { Tabs } from '../cart/tabs.ts';

/** How long one of their requests may wait for its turn, and may hold it. */
const BLOCK_WAIT = 10_000;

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

/**
 * Has the cart requests of WooCommerce's blocks take turns with Tillkit's, until `signal`. Their writes would overwrite
 * ours, and before WooCommerce 10.0 their reads would too. The blocks have no hook for this, so `fetch` is wrapped.
 */
export function takeTurns({ tabs }: Engine, signal: AbortSignal): void {
  const plainFetch = window.fetch;

  const wrapped: typeof fetch = (input, options) => {
    const send = (): Promise<Response> => plainFetch(input, options);
    // The blocks give an address as text. A `Request` could be one of ours that another script has rebuilt.
    const isTheirs = typeof input === 'string' && CART_ROUTE.test(input) && !isOurs(options ?? {});
    return isTheirs && !signal.aborted ? sendInTurn(tabs, send) : send();
  };
  window.fetch = wrapped;
  signal.addEventListener('abort', () => {
    if (window.fetch === wrapped) window.fetch = plainFetch;
  });
}
