import { formatMoney, getCheckoutUrl, type CartAddition, type CartLine, type CartStore } from '@tillkit/core';
import { restoration } from '@tillkit/core/internal';
import { cartOf } from '../base/cart.ts';
import { emit } from '../base/events.ts';
import { t as common } from '../base/strings.ts';
import { explain } from '../i18n/translate.ts';
import type { CartHost } from './cart-host.ts';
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
  private failures = 0;

  constructor(readonly host: CartHost) {}

  get cart(): CartStore {
    return cartOf(this.host.shop);
  }

  private total(): string {
    const total = this.cart.$state.get().totals?.total;
    return total ? formatMoney(total) : '';
  }

  /** Runs an action. Its result is announced, or its failure shown at `place`. */
  private async attempt(place: string, action: () => Promise<string>, note = ''): Promise<boolean> {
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
  private async focus(...selectors: string[]): Promise<void> {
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

  private forget(line: CartLine): void {
    const hadFocus = this.host.renderRoot.querySelector('.removed:focus-within');
    this.removed = this.removed.filter((other) => other !== line);
    this.host.requestUpdate();
    if (hadFocus) void this.focus('.cart');
  }

  async undo(line: CartLine): Promise<void> {
    this.forget(line);
    // A failed undo stays on offer: the line is not lost to a dropped connection.
    if (!(await this.add(restoration(this.host.shop, line), line.name)))
      this.removed = [line, ...this.removed];
    this.host.requestUpdate();
  }

  add(addition: CartAddition | Promise<CartAddition>, name: string): Promise<boolean> {
    void this.focus('.cart');
    return this.attempt('cart', async () => {
      const gain = await this.cart.add(await addition);
      if (gain) emit(this.host, 'till-cart-add', { shop: this.host.shop, ...gain });
      return common(this.host, 'added', { name });
    });
  }

  applyCoupon(code: string): Promise<boolean> {
    return this.attempt('coupon', async () => {
      await this.cart.applyCoupon(code);
      return t(this.host, 'couponApplied', { total: this.total() });
    });
  }

  removeCoupon(code: string): void {
    void this.focus('summary');
    void this.attempt('coupon', async () => {
      await this.cart.removeCoupon(code);
      return t(this.host, 'couponRemoved', { total: this.total() });
    });
  }

  /** Follows a link to the shop once it has every change. If one is refused, the shopper stays to see why. */
  async leave(event: MouseEvent, page: string | undefined): Promise<void> {
    event.preventDefault();
    if (this.leaving) return;
    const newTab = event.ctrlKey || event.metaKey || event.shiftKey;
    const { failures } = this;
    this.leaving = true;
    await this.attempt('cart', async () => {
      const url = await getCheckoutUrl(this.host.shop, page);
      if (failures === this.failures) window.open(url, newTab ? '_blank' : '_self');
      return '';
    });
    this.leaving = false;
    this.host.requestUpdate();
  }
}
