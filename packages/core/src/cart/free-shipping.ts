import type { Currency, Money } from '../values/money.ts';
import type { Cart } from './types.ts';

export interface FreeShipping {
  remaining: Money;
  /** From 0 to 1. */
  progress: number;
}

/** How far a cart is from a threshold in major units. Like WooCommerce, it counts the subtotal as shown, less coupons. */
export function freeShipping(
  { totals, shipsFree }: Cart,
  threshold: number,
  currency: Currency,
): FreeShipping {
  const goal = Math.round(threshold * 10 ** currency.digits);
  const spent = totals ? totals.subtotal.amount - totals.discount.amount : 0;
  const amount = shipsFree ? 0 : Math.max(0, goal - spent);
  return { remaining: { amount, currency }, progress: amount ? Math.max(0, 1 - amount / goal) : 1 };
}
