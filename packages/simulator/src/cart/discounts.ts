import type { CouponData } from '../data.ts';
import { floor, round, roundHalfDown, sum, toMinor, type Money } from '../money.ts';

/** A line in minor units, as its price was entered: with tax in a shop that includes it. */
export interface Discountable {
  price: number;
  quantity: number;
  discount: number;
}

/**
 * Shares each coupon out over the lines in whole minor units, adding to their `discount`.
 * Returns what each coupon took off.
 */
export function applyCoupons(
  lines: Discountable[],
  coupons: CouponData[],
  money: Money,
): Map<CouponData, number> {
  const dearestFirst = lines.toSorted((a, b) => b.price / b.quantity - a.price / a.quantity);
  const percentFirst = coupons.toSorted((a, b) => b.type.localeCompare(a.type) || a.amount - b.amount);
  return new Map(
    percentFirst.map((coupon) => [
      coupon,
      coupon.type === 'percent'
        ? takePercent(dearestFirst, coupon.amount)
        : takeAmount(dearestFirst, toMinor(coupon.amount, money)),
    ]),
  );
}

const remaining = (line: Discountable): number => round(line.price - line.discount);

function take(line: Discountable, amount: number): number {
  const taken = Math.min(amount, remaining(line));
  line.discount += taken;
  return taken;
}

function takePercent(lines: Discountable[], percent: number): number {
  const open = lines.filter(remaining);
  const taken = sum(open.map((line) => take(line, floor((round(line.price) * percent) / 100))));
  const due = roundHalfDown((sum(open.map((line) => round(line.price))) * percent) / 100);
  return taken + takeLeftovers(open, due - taken);
}

function takeAmount(lines: Discountable[], amount: number): number {
  const open = lines.filter(remaining);
  if (!open.length || amount <= 0) return 0;
  const perUnit = floor(amount / sum(open.map(({ quantity }) => quantity)));
  if (!perUnit) return takeLeftovers(open, amount);
  const taken = sum(open.map((line) => take(line, perUnit * line.quantity)));
  return taken + takeAmount(open, amount - taken);
}

/** What does not divide evenly goes one minor unit to each piece, until it runs out. */
function takeLeftovers(lines: Discountable[], amount: number): number {
  let taken = 0;
  for (const line of lines) {
    if (taken < amount) taken += take(line, Math.min(Math.ceil(line.quantity), amount - taken));
  }
  return taken;
}
