/** Keeps WooCommerce's own buttons, mini carts and blocks in step with Tillkit's cart, both ways. */
import type { Engine } from '../cart/engine.ts';
import { gains } from '../cart/settle.ts';
import type { Change } from '../cart/types.ts';

export interface JQueryBody {
  on(events: string, listener: (event: { type: string }, button?: HTMLElement[]) => unknown): void;
  off(namespace: string): void;
  trigger(event: string): void;
}

const SYNC = 'wc-blocks_store_sync_required';

/** Classic scripts speak jQuery events, which only jQuery hears. Where there is none, there are no such scripts. */
const jQueryBody = (): JQueryBody | undefined =>
  (window as { jQuery?: (element: HTMLElement) => JQueryBody }).jQuery?.(document.body);

export function tellWidgets(changes: Change[]): void {
  const type = changes.some(({ kind }) => kind === 'add') ? 'added_to' : 'removed_from';
  const detail = { type: 'from_@wordpress/data', preserveCartData: false, tillkit: true };
  jQueryBody()?.trigger('wc_fragment_refresh');
  document.body.dispatchEvent(new CustomEvent(`wc-blocks_${type}_cart`, { bubbles: true, detail }));
  dispatchEvent(new CustomEvent(SYNC, { detail }));
}

export function followWidgets(engine: Engine, signal: AbortSignal): void {
  const { mirror, queue } = engine;
  let added = false;
  let refreshing: Promise<void> | undefined;
  let body: JQueryBody | undefined;
  let takingTurns: unknown;
  let blocksTakingTurns: unknown;

  /** One action of theirs fires several events. They share a read, and what it gained is told once. */
  function follow(event: { type: string; detail?: { tillkit?: boolean } | null }): void {
    if (event.detail?.tillkit) return;
    added ||= event.type.includes('added');
    const before = mirror.cart;
    const read = queue.refresh();
    refreshing ??= read.then(() => {
      if (added) for (const gain of gains(before, mirror.cart)) engine.tell({ type: 'add', gain });
      added = false;
      refreshing = undefined;
      if (mirror.cart.count !== before.count) engine.share();
    });
  }

  function bind(): void {
    if (!blocksTakingTurns && document.querySelector('[class*=wc-block-]')) {
      blocksTakingTurns = import('./block-requests.ts').then(({ takeTurns }) => {
        if (!signal.aborted) takeTurns(engine, signal);
      });
    }
    if (!body) {
      body = jQueryBody();
      body?.on('added_to_cart.tillkit removed_from_cart.tillkit updated_wc_div.tillkit', follow);
    }
    if (body && document.querySelector('.ajax_add_to_cart')) {
      const bound = body;
      takingTurns ??= import('./theme-buttons.ts').then(({ takeTurns }) => {
        if (!signal.aborted) takeTurns(engine, bound);
      });
    }
  }

  for (const type of [SYNC, 'wc-blocks_added_to_cart', 'wc-blocks_removed_from_cart']) {
    addEventListener(type, follow, { signal });
  }
  // jQuery may be deferred, but it is there by the time a click reaches its buttons.
  addEventListener('click', bind, { signal, capture: true });
  bind();
  signal.addEventListener('abort', () => body?.off('.tillkit'));
}
