import { engineOf } from '../cart/engine.ts';
import { shareCart, shareDoubt } from '../cart/share.ts';
import { isUncertain, toTillError } from '../errors.ts';
import { connectionOf, type Connection, type Shop } from '../shop/shop.ts';
import { BATCH_LIMIT } from '../woo/cart-api.ts';
import { postOrder } from '../woo/order-api.ts';
import { fetchOrder } from '../woo/order-read.ts';
import { attemptOf, contentsOf, isEditedSince, newKey, type Attempt } from './attempt.ts';
import { readFor } from './price.ts';
import { NOT_ARRIVED, recover } from './recover.ts';
import type { OrderForm, OrderOutcome, Payment, PlacedOrder } from './types.ts';

export interface PlaceOptions {
  /** When the form was opened. An order made since then, in any tab, is the one that the shopper means. */
  since: number;
  /** When the shopper was told of an earlier attempt, if they ask for an order all the same. */
  warned?: number;
}

/** A free order leaves the cart full, and so does a gateway that is paid later. Call it within a turn. */
async function emptyCart(shop: Connection, attempt: Omit<Attempt, 'at'>): Promise<void> {
  const { mirror } = engineOf(shop);
  await mirror.read();
  if (contentsOf(mirror.cart) === attempt.contents) {
    const { lines, totals } = mirror.cart;
    for (const { label } of totals?.coupons ?? [])
      await mirror.write([{ kind: 'coupon', code: label, applied: false }]);
    for (let start = 0; start < lines.length; start += BATCH_LIMIT)
      await mirror.write(
        lines.slice(start, start + BATCH_LIMIT).map(({ key }) => ({ kind: 'quantity', key, quantity: 0 })),
      );
  }
  if (contentsOf(mirror.cart) !== attempt.contents) attemptOf(shop).write({ ...attempt, state: 'done' });
}

/** Writes down what came of an attempt, before another tab gets its turn. */
async function conclude(shop: Connection, attempt: Attempt, outcome: OrderOutcome): Promise<OrderOutcome> {
  if (outcome.kind === 'accepted') {
    const made = { ...attempt, state: 'made' as const, order: outcome.order };
    const isEdited = isEditedSince(shop, attempt);
    attemptOf(shop).write(made, isEdited ? attempt.at : undefined);
    // The order stands even if this fails, and the record still guards it.
    if (!outcome.unpaid && !isEdited) await emptyCart(shop, made).catch(() => shareDoubt(engineOf(shop)));
  } else if (outcome.kind !== 'unknown' && outcome !== NOT_ARRIVED) attemptOf(shop).write();
  return outcome;
}

/** What an earlier attempt means for this one. Undefined lets it go ahead. */
async function heed(shop: Connection, last: Attempt, since: number): Promise<OrderOutcome | undefined> {
  const { cart } = engineOf(shop).mirror;
  const { order } = last;
  const isSame = contentsOf(cart) === last.contents;
  const isEdited = isEditedSince(shop, last);
  if (last.state === 'sent') {
    const outcome = await conclude(shop, last, await recover(shop, last));
    if (outcome.kind === 'unknown') return outcome;
    if (outcome.kind !== 'accepted' || outcome.unpaid || (cart.count && !isSame)) return undefined;
    return isEdited && cart.count ? { kind: 'repeat', order: outcome.order } : outcome;
  }
  const isThisVisit = last.at >= since;
  if (!cart.count) return isThisVisit ? { kind: 'accepted', order, known: true } : undefined;
  if (last.state === 'done' || !isSame) return undefined;

  const state = (await fetchOrder(shop, order).catch(() => undefined))?.state;
  if (!state) return { kind: 'unknown' };
  // The shop takes an unpaid order up again for the same cart, so that makes no second one.
  if (state !== 'placed' && state !== 'waiting') return undefined;
  return isThisVisit && !isEdited
    ? conclude(shop, last, { kind: 'accepted', order, known: true })
    : { kind: 'repeat', order };
}

async function attemptOrder(
  shop: Connection,
  form: OrderForm,
  payment: Payment,
  { since, warned = 0 }: PlaceOptions,
): Promise<OrderOutcome> {
  const { mirror, tabs } = engineOf(shop);
  const record = attemptOf(shop);
  const last = record.read();
  // Consent to order again covers only an attempt that the shopper was told of.
  const anyway = !!last && last.at <= warned;
  // While an order may be under way, its cart is left alone.
  if (last?.state !== 'sent' || anyway) await readFor(shop, form);
  const earlier = last && !anyway && (await heed(shop, last, since));
  if (earlier) return earlier;
  if (last?.state === 'sent' && !anyway) await readFor(shop, form);

  // Another tab has emptied it, which this one is about to show.
  if (!mirror.cart.count) return { kind: 'invalid', problems: [] };

  const total = mirror.cart.totals?.total;
  const { amount, currency } = form.total;
  if (total && (total.amount !== amount || total.currency.code !== currency.code))
    return { kind: 'total', total };

  const open = record.read();
  const attempt = {
    key: open?.state === 'sent' && !anyway ? open.key : newKey(),
    state: 'sent' as const,
    at: Date.now(),
    contents: contentsOf(mirror.cart),
    order: { id: 0, key: '', email: String(form.billing.email ?? '') },
  };
  record.write(attempt);
  const outcome = await tabs
    .writing(() => postOrder(shop, form, payment, attempt.key))
    .catch((cause: unknown): OrderOutcome | Promise<OrderOutcome> => {
      const error = toTillError(cause);
      return isUncertain(error) ? recover(shop, { ...attempt, at: Date.now() }) : { kind: 'failed', error };
    });
  await conclude(shop, attempt, outcome);
  if (outcome.kind === 'total' || outcome.kind === 'invalid') await mirror.read().catch(() => undefined);
  return outcome;
}

/** Runs in the cart's turn, then shows every tab what became of the cart. */
async function inTurn<Result>(shop: Shop, task: (shop: Connection) => Promise<Result>): Promise<Result> {
  const engine = engineOf(shop);
  await engine.queue.flush();
  return engine.tabs.turn(async () => {
    const { mirror, tabs } = engine;
    const stateOf = (): string => tabs.revision() + contentsOf(mirror.cart);
    const before = stateOf();
    try {
      return await task(connectionOf(shop));
    } finally {
      if (stateOf() !== before && mirror.seen === mirror.version()) shareCart(engine);
      // The caller shows the order first, so that no empty cart flashes by.
      setTimeout(() => engine.publish());
    }
  });
}

/** Asks the shop for one order. It never rejects, and never sends an order twice by itself. */
export const placeOrder = (
  shop: Shop,
  form: OrderForm,
  payment: Payment,
  options: PlaceOptions,
): Promise<OrderOutcome> =>
  inTurn(shop, (connection) => attemptOrder(connection, form, payment, options)).catch((cause: unknown) => ({
    kind: 'failed',
    error: toTillError(cause),
  }));

/** After a reload in mid-flight: what came of the order. Undefined, with no request, when none was under way. */
export function resumeOrder(shop: Shop): Promise<OrderOutcome | undefined> | undefined {
  const record = attemptOf(shop);
  if (record.read()?.state !== 'sent') return undefined;
  return inTurn(shop, async (connection) => {
    const last = record.read();
    return last?.state === 'sent' ? conclude(connection, last, await recover(connection, last)) : undefined;
  });
}

/** The order that any tab of this browser has made since a time. It asks the shop nothing. */
export function orderSince(shop: Shop, since: number): PlacedOrder | undefined {
  const last = attemptOf(shop).read();
  return last && last.state !== 'sent' && last.at >= since ? last.order : undefined;
}

/** For an order that was paid in the page after the shop made it. */
export const finishOrder = (shop: Shop): Promise<void> =>
  inTurn(shop, async (connection) => {
    const last = attemptOf(shop).read();
    if (last?.state === 'made') await emptyCart(connection, last).catch(() => shareDoubt(engineOf(shop)));
  });
