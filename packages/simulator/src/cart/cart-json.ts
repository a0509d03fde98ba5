import { paymentMethodsOf } from '../checkout/gateways.ts';
import {
  imageJson,
  optionJson,
  permalink,
  pricesJson,
  productJson,
  shortDescription,
} from '../catalog/product-json.ts';
import {
  fullName,
  isVisible,
  lowestPrice,
  lowestRegularPrice,
  lowStockRemaining,
  quantityLimits,
  title,
  variationAttributes,
} from '../catalog/product.ts';
import type { Values } from '../http/params.ts';
import { amountJson, currencyJson, roundHalfDown, shownPriceAt, sum } from '../money.ts';
import { asStored, escapeHtml, slugify, typeset } from '../text.ts';
import type { Visit } from '../visit.ts';
import { checkCart } from './problems.ts';
import { addUp, calculateTotals, type PricedLine, type Totals } from './totals.ts';

const RAW_PRECISION = 6;

/** The parts of these replies that the simulator itself reads again. */
type LineJson = Values & { key: string };
type CouponJson = Values & { code: string };
type CartJson = Values & {
  items: LineJson[];
  totals: Values & { tax_lines: { name: string; price: string; rate: string }[] };
};

export function cartJson(visit: Visit): CartJson {
  const errors = checkCart(visit).map(({ code, message }) => ({ code, message: escapeHtml(message) }));
  const totals = calculateTotals(visit);
  const { addresses } = visit.session;
  return {
    items: totals.lines.map((line) => lineJson(visit, line)),
    coupons: couponsJson(visit, totals),
    fees: totals.fees.map(({ name, net, tax }) => ({
      key: slugify(name),
      name: typeset(name, '&#038;'),
      totals: { total: amountJson(net), total_tax: amountJson(tax), ...currencyJson(visit.money) },
    })),
    totals: totalsJson(visit, totals),
    shipping_address: addresses.shipping,
    billing_address: addresses.billing,
    needs_payment: totals.total > 0,
    needs_shipping: totals.needsShipping,
    payment_requirements: ['products'],
    has_calculated_shipping: totals.needsShipping,
    shipping_rates: totals.needsShipping ? [packageJson(visit, totals)] : [],
    items_count: sum(totals.lines.map(({ line }) => line.quantity)),
    items_weight: 0,
    cross_sells: crossSellsJson(visit, totals.lines),
    errors,
    payment_methods: paymentMethodsOf(visit),
    extensions: {},
  };
}

export function lineJson(visit: Visit, { line, product, subtotal, total }: PricedLine): LineJson {
  const { money, extras, shop } = visit;
  const { data, stock, backorders } = product;
  const place = visit.session.addresses.shipping;
  const raw = (price: number): string => amountJson(shownPriceAt(price, place, money) * 10 ** RAW_PRECISION);
  const itemData = [
    ...(extras.itemData?.[product.id] ?? extras.itemData?.[data.id] ?? []),
    ...(line.options ?? []).map(({ label, text }) => ({ name: label, value: text })),
  ];
  return {
    key: line.key,
    id: product.id,
    type: product.type,
    quantity: Math.trunc(line.quantity),
    quantity_limits: { ...quantityLimits(product), editable: !data.sold_individually },
    name: typeset(title(product)),
    short_description: shortDescription(product),
    description: '',
    sku: data.sku,
    low_stock_remaining: lowStockRemaining(product),
    backorders_allowed: backorders !== 'no',
    show_backorder_badge: backorders === 'notify' && stock !== null && stock < line.quantity,
    sold_individually: data.sold_individually ?? false,
    permalink: permalink(shop.links, product),
    images: product.pictures.map((picture) => imageJson(shop.links, picture)),
    variation: Object.entries(line.variation).flatMap(([key, slug]) =>
      variationAttributes(product)
        .filter((attribute) => attribute.key === key)
        .map((attribute) => optionJson(attribute, slug)),
    ),
    item_data: itemData.map(({ name, value }) => ({ key: escapeHtml(name), value: escapeHtml(value) })),
    prices: {
      ...pricesJson(product, money, place),
      raw_prices: {
        precision: RAW_PRECISION,
        price: raw(lowestPrice(product)),
        regular_price: raw(lowestRegularPrice(product)),
        sale_price: raw(lowestPrice(product)),
      },
    },
    totals: {
      line_subtotal: amountJson(subtotal.net),
      line_subtotal_tax: amountJson(subtotal.tax),
      line_total: amountJson(total.net),
      line_total_tax: amountJson(total.tax),
      ...currencyJson(money),
    },
    catalog_visibility: data.visibility ?? 'visible',
    extensions: {},
  };
}

export function couponsJson({ money }: Visit, totals: Totals): CouponJson[] {
  return totals.coupons.map(({ coupon, net, tax }) => ({
    code: coupon.code.toLowerCase(),
    discount_type: coupon.type,
    totals: {
      total_discount: amountJson(roundHalfDown(net)),
      total_discount_tax: amountJson(roundHalfDown(tax)),
      ...currencyJson(money),
    },
  }));
}

function totalsJson({ money }: Visit, totals: Totals) {
  const { items, discount, rate, taxRule, needsShipping } = totals;
  const fees = addUp(totals.fees);
  return {
    total_items: amountJson(items.net),
    total_items_tax: amountJson(items.tax),
    total_fees: amountJson(fees.net),
    total_fees_tax: amountJson(fees.tax),
    total_discount: amountJson(discount.net),
    total_discount_tax: amountJson(discount.tax),
    total_shipping: needsShipping ? amountJson(rate?.cost ?? 0) : null,
    total_shipping_tax: needsShipping ? amountJson(rate?.tax ?? 0) : null,
    total_price: amountJson(totals.total),
    total_tax: amountJson(totals.tax),
    tax_lines:
      taxRule && totals.tax
        ? [{ name: taxRule.name, price: amountJson(totals.tax), rate: `${taxRule.rate}%` }]
        : [],
    ...currencyJson(money),
  };
}

function packageJson({ session, money }: Visit, totals: Totals) {
  const { address_1, address_2, city, state, postcode, country } = session.addresses.shipping;
  const items = totals.lines
    .filter(({ product }) => !product.data.virtual)
    .map(({ line, product }) => ({
      key: line.key,
      name: asStored(fullName(product)),
      quantity: line.quantity,
    }));
  const contents = items.map(({ name, quantity }) => `${name} &times; ${quantity}`).join(', ');
  return {
    package_id: 0,
    name: 'Shipment',
    destination: { address_1, address_2, city, state, postcode, country },
    items,
    shipping_rates: totals.rates.map((rate) => ({
      rate_id: rate.id,
      name: rate.title,
      description: '',
      delivery_time: '',
      price: amountJson(rate.cost),
      taxes: amountJson(rate.tax),
      instance_id: rate.instance,
      method_id: rate.method,
      meta_data: [{ key: 'Items', value: contents }],
      selected: rate === totals.rate,
      ...currencyJson(money),
    })),
  };
}

function crossSellsJson(visit: Visit, lines: PricedLine[]) {
  const inCart = lines.map(({ product }) => product.data.id);
  return [...new Set(lines.flatMap(({ product }) => product.data.cross_sells ?? []))]
    .filter((id) => !inCart.includes(id))
    .flatMap((id) => visit.shop.catalog.get(id) ?? [])
    .filter(isVisible)
    .map((product) => productJson(visit, product, visit.session.addresses.shipping));
}
