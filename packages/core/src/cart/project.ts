import { plus } from '../values/money.ts';
import { tidy } from '../values/quantity.ts';
import type { Cart, CartLine, Change } from './types.ts';

export const EMPTY_CART: Cart = {
  lines: [],
  count: 0,
  needsShipping: false,
  shipsFree: false,
  crossSells: [],
  problems: [],
};

const describe = (line: Partial<CartLine>): string =>
  [...(line.options ?? []), ...(line.details ?? [])]
    .map(({ value }) => value)
    .sort()
    .join();

/** The line that an addition will join, as far as can be told before the shop answers. */
function lineFor(lines: CartLine[], change: Change & { kind: 'add' }): CartLine | undefined {
  const { id, preview } = change;
  const same = (line: CartLine): boolean =>
    line.id === id && (preview?.options ? describe(line) === describe(preview) : !line.details.length);
  const existing = lines.find(same);
  if (existing || !preview) return existing;
  const line: CartLine = {
    key: '',
    id,
    sku: '',
    options: [],
    details: [],
    ...preview,
    quantity: 0,
    limits: { min: 1, max: 1, step: 1 },
    total: { ...preview.price, amount: 0 },
    backorder: false,
  };
  lines.push(line);
  return line;
}

/** The cart as it should look once the changes are accepted. Tax, coupons and shipping wait for the shop. */
export function project(cart: Cart, changes: Change[]): Cart {
  if (!changes.length) return cart;
  const lines = cart.lines.map((line) => ({ ...line }));
  let { count, totals } = cart;

  for (const change of changes) {
    if (change.kind === 'coupon') continue;
    const isAdd = change.kind === 'add';
    const line = isAdd ? lineFor(lines, change) : lines.find(({ key }) => key === change.key);
    const more = isAdd ? change.quantity : line ? change.quantity - line.quantity : 0;
    count = tidy(count + more);
    if (!line) continue;
    line.quantity = tidy(line.quantity + more);
    const extra = Math.round(line.price.amount * line.quantity) - line.total.amount;
    line.total = plus(line.total, extra);
    totals &&= { ...totals, subtotal: plus(totals.subtotal, extra), total: plus(totals.total, extra) };
  }
  return { ...cart, lines: lines.filter((line) => line.quantity > 0), count, totals };
}
