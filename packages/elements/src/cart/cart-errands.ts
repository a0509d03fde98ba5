/** The cart's rarer actions: undo, coupons and leaving for checkout. Each needs the network anyway. */
import { getCheckoutUrl, type CartLine } from '@tillkit/core';
import { checkoutPageOf, restoration } from '@tillkit/core/internal';

import type { CartActions } from './cart-actions.ts';

export { removeCoupon, showCouponForm } from './coupons.ts';

export async function undo(actions: CartActions, line: CartLine): Promise<void> {
  if (!actions.removed.delete(line.key)) return;
  // A failed undo stays on offer: the line is not lost to a dropped connection.
  if (!(await actions.add(restoration(actions.host.shop, line), line.name)))
    actions.removed.set(line.key, line);
  actions.host.requestUpdate();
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
