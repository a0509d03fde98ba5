/** The cart's rarer actions: undo, coupons and leaving for checkout. Each needs the network anyway. */
import { getCheckoutUrl, type CartLine } from '@tillkit/core';
import { checkoutPageOf, restoration } from '@tillkit/core/internal';
import { translator } from '../i18n/translate.ts';
import type { CartActions } from './cart-actions.ts';
import { english } from './errand-strings.ts';

const t = translator(english);

export async function undo(actions: CartActions, line: CartLine): Promise<void> {
  if (!actions.removed.delete(line.key)) return;
  // A failed undo stays on offer: the line is not lost to a dropped connection.
  if (!(await actions.add(restoration(actions.host.shop, line), line.name)))
    actions.removed.set(line.key, line);
  actions.host.requestUpdate();
}

export async function applyCoupon(actions: CartActions, form: HTMLFormElement): Promise<void> {
  const input = form.elements[0] as HTMLInputElement;
  if (input.readOnly || !input.value.trim()) return;
  input.readOnly = true;
  await actions.attempt('coupon', async () => {
    await actions.cart.applyCoupon(input.value);
    input.value = '';
    return t(actions.host, 'couponApplied', { total: actions.total() });
  });
  input.readOnly = false;
}

export async function removeCoupon(actions: CartActions, code: string): Promise<void> {
  actions.host.renderRoot.querySelector('summary')?.focus();
  await actions.attempt('coupon', async () => {
    await actions.cart.removeCoupon(code);
    return t(actions.host, 'couponRemoved', { total: actions.total() });
  });
}

/** Gives the checkout link its real address, for the status bar and the context menu. */
export async function findCheckout(actions: CartActions): Promise<void> {
  const { host } = actions;
  actions.checkoutPage = host.checkoutUrl ?? (await checkoutPageOf(host.shop));
  host.requestUpdate();
}

/** Follows a link to the shop once it has every change. If one is refused, the shopper stays to see why. */
export async function leave(
  actions: CartActions,
  click: MouseEvent,
  failures: number,
  page?: string,
): Promise<void> {
  const { host } = actions;
  if (actions.leaving) return;
  actions.leaving = true;
  await actions.attempt('cart', async () => {
    const url = await getCheckoutUrl(host.shop, page);
    const newTab = click.ctrlKey || click.metaKey || click.shiftKey || click.button === 1;
    if (failures === actions.failures) window.open(url, newTab ? '_blank' : '_self');
    return '';
  });
  actions.leaving = false;
  host.requestUpdate();
}
