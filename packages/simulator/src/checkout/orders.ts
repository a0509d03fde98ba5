import { cartJson } from '../cart/cart-json.ts';
import { cartHash } from '../cart/hints.ts';
import { calculateTotals } from '../cart/totals.ts';
import { fullName, optionName, variationAttributes } from '../catalog/product.ts';
import { ApiError } from '../http/errors.ts';
import type { Params } from '../http/params.ts';
import { amountJson, sum } from '../money.ts';
import { escapeHtml, randomHex } from '../text.ts';
import type { Visit } from '../visit.ts';

export interface Order {
  id: number;
  key: string;
  status: string;
  customerId: number;
  email: string;
  method: string;
  /** The session and the cart that it was made from. */
  source: string;
  /** The reply of `GET /order/<id>`, fixed when the order is placed. */
  json: Record<string, unknown>;
  /** The rest of its entry in `GET test-shop/v1/orders`. */
  summary: object;
}

export function setStatus(order: Order, status: string): void {
  order.status = status;
  Object.assign(order.json, { status, needs_payment: status === 'pending' || status === 'failed' });
}

/** Turns the session's cart into an order and takes its goods out of stock. An unpaid order of the same cart is used again. */
export function createOrder(visit: Visit, method: string): Order {
  const { shop } = visit;
  const status = 'pending';
  const source = `${visit.session.id} ${cartHash(visit)}`;
  const unpaid = [...shop.orders.values()].find(
    (order) => order.source === source && order.json.needs_payment,
  );
  const id = unpaid?.id ?? shop.nextId++;
  const key = unpaid?.key ?? `wc_order_${randomHex().slice(0, 13)}`;
  const email = visit.session.addresses.billing.email ?? '';
  const order = {
    id,
    key,
    status,
    customerId: visit.userId,
    email,
    method,
    source,
    json: { id, status, ...contentsJson(visit, key) },
    summary: summaryOf(visit),
  };
  setStatus(order, status);
  shop.orders.set(id, order);
  if (unpaid) return order;
  for (const { line, product } of calculateTotals(visit).lines) {
    if (product.stock !== null) product.stock -= line.quantity;
    (product.parent ?? product).sales += line.quantity;
  }
  return order;
}

function summaryOf(visit: Visit): object {
  const { addresses, data } = visit.session;
  const { totals, needs_payment } = cartJson(visit);
  const metaOf = (group: string, values: object = {}) =>
    Object.entries(values)
      .filter(([name]) => name.includes('/'))
      .map(([name, value]) => [`_wc_${group}/${name}`, typeof value === 'boolean' ? String(+value) : value]);
  return {
    customer_id: visit.userId,
    payment_method: needs_payment ? data.checkout?.paymentMethod : '',
    ...addresses,
    note: data.checkout?.note ?? '',
    meta: Object.fromEntries([
      ...metaOf('billing', addresses.billing),
      ...metaOf('shipping', addresses.shipping),
      ...metaOf('other', data.checkout?.fields),
    ]) as object,
    totals: {
      total: Number(totals.total_price),
      shipping: Number(totals.total_shipping),
      fees: Number(totals.total_fees),
      tax: Number(totals.total_tax),
    },
  };
}

function contentsJson(visit: Visit, key: string) {
  const cart = cartJson(visit);
  const { lines, rate } = calculateTotals(visit);
  const items = lines.map(({ line, product }, index) => {
    const options = Object.entries(line.variation).flatMap(([attributeKey, value]) =>
      variationAttributes(product)
        .filter((attribute) => attribute.key === attributeKey)
        .map((attribute) => ({
          key: attributeKey.replace('attribute_', ''),
          value,
          display_key: attribute.label,
          display_value: `<p>${escapeHtml(optionName(attribute, value))}</p>\n`,
        })),
    );
    for (const { label, text } of line.options ?? []) {
      const [name, value] = [escapeHtml(label), escapeHtml(text)];
      options.push({ key: name, value, display_key: name, display_value: `<p>${value}</p>\n` });
    }
    return {
      ...cart.items[index],
      type: undefined,
      extensions: undefined,
      key,
      // The id of the order's line, not of the product.
      id: visit.shop.nextId++,
      name: fullName(product),
      quantity_limits: { minimum: line.quantity, maximum: line.quantity, multiple_of: 1, editable: false },
      // An object keyed by row id when there is anything in it.
      item_data: options.length
        ? Object.fromEntries(options.map((option) => [visit.shop.nextId++, option]))
        : [],
    };
  });
  return {
    items,
    coupons: cart.coupons,
    fees: cart.fees,
    totals: {
      ...cart.totals,
      subtotal: cart.totals.total_items,
      total_refund: '0',
      total_items: amountJson(sum(lines.map(({ total }) => total.net))),
      total_items_tax: amountJson(sum(lines.map(({ total }) => total.tax))),
      total_shipping: cart.totals.total_shipping ?? '0',
      total_shipping_tax: cart.totals.total_shipping_tax ?? '0',
      // Unlike the cart's, these leave out the tax on shipping and the percent sign.
      tax_lines: cart.totals.tax_lines.map((line) => ({
        name: line.name,
        price: amountJson(Number(line.price) - (rate?.tax ?? 0)),
        rate: line.rate.replace('%', ''),
      })),
    },
    shipping_address: cart.shipping_address,
    billing_address: cart.billing_address,
    needs_payment: false,
    needs_shipping: cart.needs_shipping,
    payment_requirements: cart.payment_requirements,
    errors: [],
  };
}

/** A customer may read their own orders. A guest's order takes its key and billing email. */
export function findOrder(visit: Visit, params: Params): Order {
  const order = visit.shop.orders.get(Number(params.string('id')));
  if (!order) throw new ApiError(404, 'woocommerce_rest_invalid_order', 'The shop has no such order.');
  if (order.customerId) {
    if (order.customerId === visit.userId) return order;
    throw new ApiError(403, 'woocommerce_rest_invalid_user', `That is another customer's order.`);
  }
  if (params.string('key') !== order.key) {
    throw new ApiError(401, 'woocommerce_rest_invalid_order', `That key doesn't open this order.`);
  }
  if (params.string('billing_email')?.toLowerCase() !== order.email.toLowerCase()) {
    throw new ApiError(401, 'woocommerce_rest_invalid_billing_email', `Send the order's billing email too.`);
  }
  return order;
}
