import { getCheckoutUrl } from '../cart/checkout-url.ts';
import { engineOf } from '../cart/engine.ts';
import type { FieldValues } from '../fields/types.ts';
import { connectionOf, type Shop } from '../shop/shop.ts';
import { keepingAddress, saveAddresses } from '../woo/order-api.ts';

/** The address of the shop's own checkout, with this cart and, where the shop allows, these addresses. */
export async function handOver(shop: Shop, billing: FieldValues, shipping?: FieldValues): Promise<string> {
  const { tabs } = engineOf(shop);
  // An address that the shop refuses is no reason to keep the shopper from the checkout.
  await tabs
    .turn(() => tabs.writing(() => saveAddresses(connectionOf(shop), billing, shipping)))
    .catch(() => undefined);
  return keepingAddress(await getCheckoutUrl(shop));
}
