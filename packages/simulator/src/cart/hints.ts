import { digest } from '../text.ts';
import type { Visit } from '../visit.ts';
import { calculateTotals } from './totals.ts';

export function cartHash(visit: Visit): string {
  const { lines, total } = calculateTotals(visit);
  return lines.length ? digest([lines.map(({ line, total }) => [line, total]), total]) : '';
}

/** Brings the two script-readable cookies up to date. A cart's first line also starts the session cookie. */
export function updateHintCookies(visit: Visit, hash = cartHash(visit)): void {
  const { cookies, session } = visit;
  if (session.data.lines.length) {
    cookies.set('woocommerce_items_in_cart', '1');
    cookies.set('woocommerce_cart_hash', hash);
    session.keep();
  } else if (cookies.get('woocommerce_items_in_cart') !== undefined) {
    cookies.delete('woocommerce_items_in_cart');
    cookies.delete('woocommerce_cart_hash');
  }
}

/** A new line sets the cookies before the cart is priced, so this hash differs from the `Cart-Hash` header. */
export function hintAtNewLine(visit: Visit): void {
  updateHintCookies(visit, digest(['unpriced', visit.session.data.lines]));
}
