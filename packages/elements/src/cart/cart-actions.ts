import { formatMoney, type CartAddition, type CartLine, type CartStore } from '@tillkit/core';

import { cartOf } from '../base/cart.ts';
import { unreachable } from '../base/element.ts';
import { emit } from '../base/events.ts';
import { t as common } from '../base/strings.ts';
import { explain } from '../i18n/translate.ts';
import type { CartHost } from './cart-host.ts';
import type * as Errands from './cart-errands.ts';
import { t } from './strings.ts';

/** How many removed lines stay on offer for undo. */
const UNDO_DEPTH = 3;

/** What a shopper can do in a cart, and what the cart has to say about it. */
export class CartActions {
  /** Messages by where they show: a line's key, `coupon`, or `cart` for the top. */
  readonly notes = new Map<string, string>();
  removed: CartLine[] = [];
  /** The latest result, for screen readers. */
  announcement = '';
  leaving = false;
  /** The checkout page, once it has been looked up. */
  checkoutPage?: string;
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

  /** Moves focus to the first of the selectors that matches, when the control that had it is about to go. */
  async focus(...selectors: string[]): Promise<void> {
    await this.host.updateComplete;
    selectors
      .map((selector) => this.host.renderRoot.querySelector<HTMLElement>(selector))
      .find(Boolean)
      ?.focus();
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

  async remove(line: CartLine): Promise<void> {
    this.removed = [line, ...this.removed.filter(({ key }) => key !== line.key)].slice(0, UNDO_DEPTH);
    const removing = this.attempt(line.key, async () => {
      await this.cart.remove(line.key);
      emit(this.host, 'till-cart-remove', { shop: this.host.shop, line });
      return t(this.host, 'removed', { name: line.name });
    });
    void this.focus('.removed:first-of-type button', '.cart');
    if (!(await removing)) this.forget(line);
  }

  forget(line: CartLine): void {
    const hadFocus = this.host.renderRoot.querySelector('.removed:focus-within');
    this.removed = this.removed.filter((other) => other !== line);
    this.host.requestUpdate();
    if (hadFocus) void this.focus('.cart');
  }

  add(addition: CartAddition | Promise<CartAddition>, name: string): Promise<boolean> {
    void this.focus('.cart');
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
