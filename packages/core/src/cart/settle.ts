import { tidy } from '../values/quantity.ts';
import type { Cart, CartLine, Change } from './types.ts';

export interface Gain {
  line: CartLine;
  quantity: number;
}

/** The lines that grew between two carts, and by how much. */
export function gains(before: Cart, after: Cart): Gain[] {
  const had = new Map(before.lines.map((line) => [line.key, line.quantity]));
  return after.lines
    .map((line) => ({ line, quantity: tidy(line.quantity - (had.get(line.key) ?? 0)) }))
    .filter(({ quantity }) => quantity > 0);
}

/**
 * Tells from the cart before and after which changes took effect. An addition gives the gain that it made,
 * any other change true. Each gain is claimed once, so two equal additions need twice the growth.
 */
export function settle(changes: Change[], before: Cart, after: Cart): (Gain | boolean)[] {
  const unclaimed = gains(before, after);
  const named = new Set(changes.map((change) => change.kind === 'add' && change.id));

  return changes.map((change) => {
    if (change.kind === 'quantity') {
      return (after.lines.find(({ key }) => key === change.key)?.quantity ?? 0) === change.quantity;
    }
    if (change.kind === 'coupon') {
      return (
        change.applied ===
        after.totals?.coupons.some(({ label }) => label.toLowerCase() === change.code.toLowerCase())
      );
    }
    // A parent's id with attributes arrives under the id of a variation.
    const gain = unclaimed.find(
      ({ line, quantity }) =>
        quantity > 0 &&
        (line.id === change.id || (change.attributes && line.options.length && !named.has(line.id))),
    );
    if (!gain) return false;
    const quantity = Math.min(
      gain.quantity,
      Math.max(change.quantity, gain.line.quantity === gain.quantity ? gain.line.limits.min : 0),
    );
    gain.quantity = tidy(gain.quantity - quantity);
    return { line: gain.line, quantity };
  });
}
