import {
  fullName,
  isInStock,
  isPurchasable,
  quantityLimits,
  stockLimit,
  type Product,
} from '../catalog/product.ts';
import { ApiError } from '../http/errors.ts';
import type { Params } from '../http/params.ts';
import { sum } from '../money.ts';
import { readOptions } from '../plugin/extras.ts';
import type { Line } from '../session.ts';
import { digest } from '../text.ts';
import type { Visit } from '../visit.ts';
import { resolveChoice } from './variations.ts';

export function productOf({ shop }: Visit, line: Line): Product {
  const product = shop.catalog.get(line.id);
  if (!product) throw new Error(`A cart line holds the unknown product ${line.id}.`);
  return product;
}

export const quantityInCart = (visit: Visit, product: Product): number =>
  sum(visit.session.data.lines.filter(({ id }) => id === product.id).map(({ quantity }) => quantity));

export const cartNeedsShipping = (visit: Visit): boolean =>
  visit.session.data.lines.some((line) => !productOf(visit, line).data.virtual);

export function findLine(visit: Visit, key: string | undefined): Line {
  const line = visit.session.data.lines.find((candidate) => candidate.key === key);
  if (!line)
    throw new ApiError(409, 'woocommerce_rest_cart_invalid_key', `That line isn't in the cart any more.`);
  return line;
}

function nearestAllowed(product: Product, quantity: number): number {
  const { minimum, maximum, multiple_of: step } = quantityLimits(product);
  return Math.min(maximum, Math.max(minimum, Math.round(quantity / step) * step));
}

/** What the shop does on loading a cart: drops what is off sale, and moves quantities inside their limits. */
export function tidyLines(visit: Visit): void {
  const { data } = visit.session;
  for (const line of data.lines) {
    const product = productOf(visit, line);
    line.quantity = nearestAllowed(product, line.quantity);
    if (isPurchasable(product)) continue;
    removeLine(visit, line);
    (data.notices ??= []).push(`"${fullName(product)}" is off sale, and was taken out of the cart.`);
  }
}

export function addLine(visit: Visit, params: Params): { line: Line; isNew: boolean } {
  const id = Math.abs(parseInt(String(params.values.id))) || 0;
  const asked = params.number('quantity');
  const sent = params
    .records('variation')
    .map(({ values }) => [String(values.attribute), String(values.value)] as const);
  const named = visit.shop.catalog.get(id);
  if (!named)
    throw new ApiError(400, 'woocommerce_rest_cart_invalid_product', `The shop has no product "${id}".`);

  const options = readOptions(visit, named, params.values.tillkit_options);
  const { product, variation } = resolveChoice(named, new Map(sent));
  const quantity = product.data.sold_individually ? 1 : (asked ?? quantityLimits(product).minimum);
  checkAvailable(visit, product, quantity);

  const { lines } = visit.session.data;
  const key = digest([product.id, variation, ...options]);
  const differs = (line: Line): boolean =>
    line.id === product.id && digest(line.options ?? []) !== digest(options);
  if (product.data.sold_individually && lines.some(differs)) {
    throw new ApiError(
      400,
      'woocommerce_rest_add_to_cart_error',
      'This product is limited to one for each order. Remove it from your cart to change its options.',
    );
  }
  const existing = lines.find((line) => line.key === key);
  if (existing) {
    setQuantity(visit, existing, existing.quantity + Math.trunc(quantity));
    return { line: existing, isNew: false };
  }
  const line = {
    key,
    id: product.id,
    variation,
    options,
    quantity: nearestAllowed(product, Math.trunc(quantity)),
  };
  lines.push(line);
  return { line, isNew: true };
}

function checkAvailable(visit: Visit, product: Product, quantity: number): void {
  const name = product.isPublished ? `"${fullName(product)}"` : 'That product';
  const refuse = (reason: string, message: string) =>
    new ApiError(400, `woocommerce_rest_product_${reason}`, message);
  if (!isPurchasable(product)) throw refuse('not_purchasable', `${name} isn't for sale here.`);
  if (quantity <= 0) throw refuse('invalid_quantity', `Ask for at least one of ${name}.`);
  if (!isInStock(product)) throw refuse('out_of_stock', `${name} has sold out.`);
  if (quantityInCart(visit, product) + Math.trunc(quantity) > stockLimit(product)) {
    throw refuse('partially_out_of_stock', `The shop has only ${product.stock} of ${name}.`);
  }
}

/** Checks the whole part of the quantity but stores all of it: the next request rounds it. */
export function setQuantity(visit: Visit, line: Line, quantity: number): void {
  const product = productOf(visit, line);
  const { minimum, maximum, multiple_of: step } = quantityLimits(product);
  const whole = Math.trunc(quantity);
  const refuse = (rule: string, code = 'invalid_quantity') =>
    new ApiError(400, code, `"${fullName(product)}" is sold ${rule}.`);
  if (product.data.sold_individually && whole > maximum) throw refuse('one to an order', 'readonly_quantity');
  if (whole < minimum) throw refuse(`from ${minimum} up`);
  if (whole > maximum) throw refuse(`up to ${maximum} at a time`);
  if (whole % step) throw refuse(`in lots of ${step}`);
  line.quantity = quantity;
}

export function removeLine(visit: Visit, line: Line): void {
  const { data } = visit.session;
  data.lines = data.lines.filter((other) => other !== line);
}

export function emptyCart({ session: { data } }: Visit): void {
  data.lines = [];
  data.coupons = [];
  delete data.shipping;
}
