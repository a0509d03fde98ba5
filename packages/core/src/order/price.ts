import { engineOf } from '../cart/engine.ts';
import { shareCart, writeAside } from '../cart/share.ts';
import { toTillError } from '../errors.ts';
import type { FieldValues } from '../fields/types.ts';
import type { Connection } from '../shop/shop.ts';
import { fetchDetails, sendAddresses } from '../woo/checkout-api.ts';
import type { OrderForm } from './types.ts';

/** What decides tax and shipping, less the spaces and letter case that the shop tidies. */
const placeOf = ({ country, state, postcode, city }: FieldValues): string =>
  [country, state, postcode, city].join().replace(/\s/g, '').toLowerCase();

/** Reads the cart as priced for the form's addresses: another tab may have sent its own. Call it within a turn. */
export async function readFor(shop: Connection, { billing, shipping }: OrderForm): Promise<void> {
  const engine = engineOf(shop);
  const { mirror } = engine;
  const { cart, addresses } = await fetchDetails(shop);
  mirror.accept(cart);
  // With nothing to ship, the order takes the billing address for both, and is taxed by it.
  const wanted = { billing, shipping: shipping ?? billing };
  const isPriced = (['billing', 'shipping'] as const).every(
    (kind) => placeOf(wanted[kind]) === placeOf(addresses[kind]),
  );
  if (isPriced || !cart.count) return;
  try {
    mirror.accept((await writeAside(engine, () => sendAddresses(shop, wanted))).cart);
    shareCart(engine);
  } catch (cause) {
    // The order will be refused too, and that names the fields.
    if (toTillError(cause).code !== 'refused') throw cause;
  }
}
