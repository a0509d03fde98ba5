import { formatMoney, type CartAddition, type CartLine, type CartStore } from '@tillkit/core';

import { cartOf } from '../base/cart.ts';
import { unreachable } from '../base/element.ts';
import { emit } from '../base/events.ts';
import { t as common } from '../base/strings.ts';
import { explain } from '../i18n/translate.ts';
import type { CartHost } from './cart-host.ts';
import type * as Errands from './cart-errands.ts';
import { t } from './strings.ts';

/** What a shopper can do in a cart, and what the cart has to say about it. */
export class CartActions {
  /** Messages by where they show: a line's key, `coupon`, or `cart` for the top. */
  readonly notes = new Map<string, string>();
  /** The lines on offer for undo, by key. */
  readonly removed = new Map<string, CartLine>();
  /** The latest result, for screen readers. */
  announcement = '';
  leaving = false;
  /** The checkout page, once it has been looked up. */
  checkoutPage?: string;
  /** Renders the coupon form, once the shopper has asked for it. */
  couponForm?: () => unknown;
  failures = 0;

  constructor(readonly host: CartHost) {}

  get cart(): CartStore {
    return cartOf(this.host.shop);
  }

  total(): string {
    const total = this.cart.$state.get().totals?.total;
    return total ? formatMoney(total) : '';
  }

  /** Runs an action. Its result is announced, or its failure shown at `place`. */
  async attempt(place: string, action: () => Promise<string>, note = ''): Promise<boolean> {
    this.notes.delete('cart');
    this.notes.set(place, note);
    this.announcement = '';
    this.host.requestUpdate();
    try {
      this.announcement = await action();
      return true;
    } catch (cause) {
      this.failures++;
      this.notes.set(place, explain(this.host, this.host.fail(cause)));
      return false;
    } finally {
      this.host.requestUpdate();
    }
  }

  /** Call it before rendering. If that takes away the control that has focus, its line or else the cart gets it. */
  keepFocus(): void {
    const root = this.host.renderRoot as ShadowRoot;
    const { activeElement } = root;
    const key = activeElement?.closest('li')?.id;
    queueMicrotask(() => {
      if (!activeElement || activeElement.isConnected) return;
      (
        root.getElementById(key ?? '')?.querySelector('button') ?? root.querySelector<HTMLElement>('.cart')
      )?.focus();
    });
  }

  setQuantity(line: CartLine, count: number, note: string): void {
    if (!count) return void this.remove(line);
    void this.attempt(
      line.key,
      async () => {
        if (count !== line.quantity) await this.cart.setQuantity(line.key, count);
        const now = this.cart.$state.get().lines.find(({ key }) => key === line.key);
        return t(this.host, 'quantityChanged', {
          name: line.name,
          count: now?.quantity ?? 0,
          total: this.total(),
        });
      },
      note,
    );
  }

  remove(line: CartLine): Promise<boolean> {
    this.removed.set(line.key, line);
    return this.attempt(line.key, async () => {
      await this.cart.remove(line.key);
      emit(this.host, 'till-cart-remove', { shop: this.host.shop, line });
      return t(this.host, 'removed', { name: line.name });
    });
  }

  add(addition: CartAddition | Promise<CartAddition>, name: string): Promise<boolean> {
    return this.attempt('cart', async () => {
      const gain = await this.cart.add(await addition);
      if (gain) emit(this.host, 'till-cart-add', { shop: this.host.shop, ...gain });
      return common(this.host, 'added', { name });
    });
  }

  /** Runs one of the rarer actions, whose file is fetched on first use. */
  async later(run: (errands: typeof Errands) => unknown): Promise<void> {
    const errands = await import('./cart-errands.ts').catch(() => undefined);
    if (errands) run(errands);
    else await this.attempt('cart', () => Promise.reject(unreachable()));
  }
}
