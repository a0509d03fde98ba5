import { lowestPrice, type Product } from '../catalog/product.ts';
import { shopData, type CouponData, type TaxData } from '../data.ts';
import { priceAt, round, roundHalfDown, sum, taxAt, taxRateAt, toMinor } from '../money.ts';
import type { Line } from '../session.ts';
import type { Visit } from '../visit.ts';
import { applyCoupons } from './discounts.ts';
import { cartNeedsShipping, productOf } from './lines.ts';
import { offeredRates, settleRate, type ShippingRate } from './shipping.ts';

/** An amount in minor units without tax, and its tax. */
export interface Taxed {
  net: number;
  tax: number;
}

export interface PricedLine {
  line: Line;
  product: Product;
  /** Before discounts. */
  subtotal: Taxed;
  total: Taxed;
}

export interface Totals {
  lines: PricedLine[];
  coupons: (Taxed & { coupon: CouponData })[];
  fees: (Taxed & { name: string })[];
  needsShipping: boolean;
  rates: ShippingRate[];
  rate: ShippingRate | undefined;
  items: Taxed;
  discount: Taxed;
  taxRule: TaxData | undefined;
  tax: number;
  total: number;
}

export const findCoupon = (code: string): CouponData | undefined =>
  shopData.coupons.find((coupon) => coupon.code.toLowerCase() === code);

export const addUp = (amounts: Taxed[]): Taxed => ({
  net: sum(amounts.map(({ net }) => net)),
  tax: sum(amounts.map(({ tax }) => tax)),
});

/** An amount as the shop displays it: with tax or without. */
export const displayed = ({ money }: Visit, { net, tax }: Taxed): number =>
  money.taxIncluded ? net + tax : net;

/** Prices the session's cart. Amounts and taxes are rounded line by line; discounts only at the end. */
export function calculateTotals(visit: Visit): Totals {
  const { money, session } = visit;
  const place = session.addresses.shipping;
  const taxRate = taxRateAt(place);
  const roundTax = money.taxIncluded ? roundHalfDown : round;
  const split = (entered: number): Taxed => {
    const net = money.taxIncluded ? entered / (1 + taxRate) : entered;
    return { net, tax: net * taxRate };
  };
  const rounded = ({ net, tax }: Taxed): Taxed => ({ net: round(net), tax: roundTax(tax) });

  const entries = session.data.lines.map((line) => {
    const product = productOf(visit, line);
    const price = priceAt(toMinor(lowestPrice(product) * line.quantity, money), place, money);
    return { line, product, price, quantity: line.quantity, discount: 0 };
  });
  const applied = session.data.coupons.flatMap((code) => findCoupon(code) ?? []);
  const savings = applyCoupons(entries, applied, money);
  const coupons = applied.map((coupon) => ({ coupon, ...split(savings.get(coupon) ?? 0) }));
  const lines = entries.map(({ line, product, price, discount }) => ({
    line,
    product,
    subtotal: rounded(split(price)),
    total: rounded(split(Math.max(0, price - discount))),
  }));
  const items = addUp(lines.map(({ subtotal }) => subtotal));
  const discount = addUp(coupons);

  const fees = (lines.length ? (visit.extras.fees ?? []) : []).map(({ name, amount, taxable }) => {
    const net = toMinor(amount, money);
    return { name, net, tax: taxable ? roundTax(net * taxRate) : 0 };
  });

  const needsShipping = cartNeedsShipping(visit);
  const rates = needsShipping
    ? offeredRates(visit, displayed(visit, items) - displayed(visit, discount))
    : [];
  const rate = needsShipping ? settleRate(visit, rates) : undefined;

  const due = addUp([
    ...lines.map(({ total }) => total),
    ...fees,
    { net: rate?.cost ?? 0, tax: rate?.tax ?? 0 },
  ]);
  return {
    lines,
    coupons,
    fees,
    needsShipping,
    rates,
    rate,
    items,
    discount,
    taxRule: taxAt(place),
    tax: due.tax,
    total: Math.max(0, round(due.net + due.tax)),
  };
}
