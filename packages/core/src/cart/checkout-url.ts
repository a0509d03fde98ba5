import { connectionOf, type Shop } from '../shop/shop.ts';
import { carryCart, checkoutPageOf } from '../woo/pages.ts';
import { engineOf } from './engine.ts';

/**
 * Waits for the changes under way, then gives the address that opens the shop's checkout with this cart.
 * Pass `page` to name the checkout, or to open another of the shop's pages. Use each address once.
 */
export async function getCheckoutUrl(shop: Shop, page?: string): Promise<string> {
  const { queue, tabs } = engineOf(shop);
  const [target] = await Promise.all([page ?? checkoutPageOf(shop), queue.flush()]);
  return tabs.turn(() => carryCart(connectionOf(shop), target));
}
