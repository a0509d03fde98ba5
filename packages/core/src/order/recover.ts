import { engineOf } from '../cart/engine.ts';
import { configOf } from '../config/config.ts';
import { TillError } from '../errors.ts';
import type { Connection } from '../shop/shop.ts';
import { lookUpAttempt } from '../woo/order-api.ts';
import { isEditedSince, type Attempt } from './attempt.ts';
import type { OrderOutcome } from './types.ts';

/** Milliseconds before each look. The shop may still be at work on the order. */
const PLUGIN_PAUSES = [0, 500, 1000, 2000, 4000, 8000];
/** Reading a cart while the shop empties it can fill it again, so the first look waits too. */
const CART_PAUSES = [1000, 2000, 3000];

const pause = (time: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, time));

/** The plugin has not seen the request. It may yet arrive, so the next one must go under the same key. */
export const NOT_ARRIVED: OrderOutcome = { kind: 'failed', error: new TillError('network') };

async function askPlugin(shop: Connection, { key, order }: Attempt): Promise<OrderOutcome> {
  let misses = 0;
  for (const time of PLUGIN_PAUSES) {
    await pause(time);
    const found = await lookUpAttempt(shop, key, order.email).catch(() => undefined);
    if (typeof found === 'object') return found;
    if (found === 'running') continue;
    if (++misses < 3) continue;
    if (found === 'none' && engineOf(shop).mirror.cart.count) return NOT_ARRIVED;
    break;
  }
  return { kind: 'unknown' };
}

/** The Store API cannot list a guest's orders. But the gateways that finish at once empty the cart. */
async function askCart(shop: Connection, attempt: Attempt): Promise<OrderOutcome> {
  const { order, at } = attempt;
  const { mirror } = engineOf(shop);
  // A stored attempt may be for an empty cart, which proves nothing by being empty.
  const wasEdited = !attempt.contents || isEditedSince(shop, attempt);
  for (const time of Date.now() - at > 60_000 ? [0] : CART_PAUSES) {
    await pause(time);
    const isEmpty = await mirror.read().then(
      () => !mirror.cart.count,
      () => false,
    );
    // After an edit, or much later, an empty cart may as well have been emptied by hand.
    if (isEmpty)
      return !wasEdited && Date.now() - at < 600_000 ? { kind: 'accepted', order } : { kind: 'unknown' };
  }
  return { kind: 'unknown' };
}

/** Finds out what came of an attempt whose reply was lost. It only reads. Call it within a turn. */
export async function recover(shop: Connection, attempt: Attempt): Promise<OrderOutcome> {
  const config = await configOf(shop).catch(() => undefined);
  return (config ? askPlugin : askCart)(shop, attempt);
}
