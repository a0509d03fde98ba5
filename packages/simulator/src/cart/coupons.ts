import { ApiError } from '../http/errors.ts';
import { formatMoney, toMinor } from '../money.ts';
import type { Visit } from '../visit.ts';
import { calculateTotals, displayed, findCoupon } from './totals.ts';

export const COUPON_ERROR = 'woocommerce_rest_cart_coupon_error';

export const normaliseCode = (code = ''): string => code.trim().toLowerCase();

/** Why the cart cannot have this coupon, if it cannot. */
export function couponProblem(visit: Visit, code: string): string | undefined {
  const coupon = findCoupon(code);
  if (!coupon) return `The shop doesn't know the code "${code}".`;
  if (coupon.expires && Date.parse(coupon.expires) < Date.now()) return `The code "${code}" has run out.`;
  const minimum = toMinor(coupon.minimum ?? 0, visit.money);
  if (displayed(visit, calculateTotals(visit).items) < minimum) {
    return `The code "${code}" needs goods worth ${formatMoney(minimum, visit.money)}.`;
  }
  return undefined;
}

export function applyCoupon(visit: Visit, code: string): void {
  const { coupons } = visit.session.data;
  const problem = coupons.includes(code)
    ? `The code "${code}" is in use already.`
    : couponProblem(visit, code);
  if (problem) throw new ApiError(400, COUPON_ERROR, problem);
  coupons.push(code);
}

export function removeCoupon({ session: { data } }: Visit, code: string): void {
  data.coupons = data.coupons.filter((other) => other !== code);
}

export function requireApplied(visit: Visit, code: string, status: number): void {
  if (!visit.session.data.coupons.includes(code)) {
    throw new ApiError(
      status,
      'woocommerce_rest_cart_coupon_invalid_code',
      `The code "${code}" isn't in use.`,
    );
  }
}
