import { getCheckoutUrl, type CartAddition, type Shop } from '@tillkit/core';
import { cartOf } from '../base/cart.ts';
import type { CartHost } from '../cart/cart-host.ts';

/** How long the button stays busy after the browser was sent on, so that a second press adds nothing. */
const LEAVING_TIME = 3000;

/** Adds, and goes to the checkout unless the shop refuses. */
export async function buyNow(
  shop: Shop,
  additions: CartAddition[],
  add: (addition: CartAddition) => Promise<boolean>,
): Promise<void> {
  // A product that is sold one per order, and is in the cart already, has nothing left to add.
  // With options it may be meant differently, so the shop decides.
  const { lines } = cartOf(shop).$state.get();
  const missing = additions.filter(
    ({ id, extras = {} }) =>
      Object.keys(extras).length || !lines.some((line) => line.id === id && line.limits.max === 1),
  );
  if ((await Promise.all(missing.map(add))).includes(false)) return;

  const carts = [...document.querySelectorAll<CartHost>('till-mini-cart, till-cart')];
  const page = carts.find((cart) => cart.checkoutUrl && cart.shop === shop)?.checkoutUrl;
  location.assign(await getCheckoutUrl(shop, page));
  await new Promise((resolve) => setTimeout(resolve, LEAVING_TIME));
}
