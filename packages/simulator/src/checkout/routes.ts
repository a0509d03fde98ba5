import { missingFields, readAddresses, type Address, type AddressKind } from '../cart/addresses.ts';
import { cartJson } from '../cart/cart-json.ts';
import { cartNeedsShipping, emptyCart } from '../cart/lines.ts';
import { checkCart } from '../cart/problems.ts';
import { sessionRoute } from '../cart/session-route.ts';
import { calculateTotals } from '../cart/totals.ts';
import { shopData } from '../data.ts';
import { ApiError } from '../http/errors.ts';
import type { Params } from '../http/params.ts';
import type { Handler, Reply, Routes } from '../http/router.ts';
import type { Visit } from '../visit.ts';
import { describeCheckout, readFields } from './fields.ts';
import { paymentMethodsOf, takePayment } from './gateways.ts';
import { createOrder, findOrder } from './orders.ts';
import { onceForEachKey } from './plugin.ts';

const guarded = (handler: Handler): Handler => sessionRoute(handler, { guardsReads: true });

export const checkoutRoutes: Routes = {
  'OPTIONS /checkout': () => ({ body: describeCheckout() }),
  'GET /checkout': guarded((visit) => {
    const draft = draftJson(visit);
    const cart = draft.__experimentalCart;
    // This read does not work shipping out, though its total still holds it.
    Object.assign(cart, { has_calculated_shipping: false, shipping_rates: [] });
    Object.assign(cart.totals, { total_shipping: null, total_shipping_tax: null });
    return { body: draft };
  }),
  'PUT,PATCH /checkout': guarded((visit, params) => {
    saveChoices(visit, params, { isFinal: false });
    requireOrderable(visit);
    return { body: draftJson(visit) };
  }),
  'POST /checkout': guarded(onceForEachKey(placeOrder)),
  'GET /order/:id': (visit, params) => ({ body: findOrder(visit, params).json }),
};

function draftJson(visit: Visit) {
  const { addresses, data } = visit.session;
  return {
    order_id: 0,
    status: 'checkout-draft',
    order_key: '',
    order_number: '0',
    customer_note: data.checkout?.note ?? '',
    customer_id: visit.userId,
    billing_address: addresses.billing,
    shipping_address: addresses.shipping,
    payment_method: data.checkout?.paymentMethod ?? shopData.payment_methods[0],
    payment_result: null,
    additional_fields: data.checkout?.fields ?? {},
    __experimentalCart: cartJson(visit),
    extensions: {},
  };
}

function saveChoices(visit: Visit, params: Params, options: { isFinal: boolean }): void {
  const { data } = visit.session;
  const paymentChoices = ['', ...paymentMethodsOf(visit)];
  data.checkout = {
    paymentMethod: params.choice('payment_method', paymentChoices) ?? data.checkout?.paymentMethod,
    note: params.string('customer_note') ?? params.string('order_notes') ?? data.checkout?.note,
    fields: readFields(data.checkout?.fields ?? {}, params.record('additional_fields') ?? {}, options),
  };
}

function requireOrderable(visit: Visit): void {
  if (!visit.session.data.lines.length) {
    throw new ApiError(409, 'woocommerce_rest_cart_empty', 'There is nothing in the cart to order.', {
      0: 400,
    });
  }
  const [problem] = checkCart(visit);
  if (problem) throw new ApiError(409, problem.code, problem.message);
}

function requireComplete(kind: AddressKind, address: Address): void {
  const errors = missingFields(address).map((field) => `Fill in ${field.replace('_', ' ')}.`);
  if (!errors.length) return;
  const message = `The ${kind} address has gaps. ${errors.join(' ')}`;
  throw new ApiError(400, 'woocommerce_rest_invalid_address', message, { errors: { [kind]: errors } });
}

function placeOrder(visit: Visit, params: Params): Reply {
  const { session } = visit;
  const { billing, shipping } = readAddresses(params.require('billing_address'), session.addresses);
  saveChoices(visit, params, { isFinal: true });
  requireOrderable(visit);

  const billingAsShipping = Object.fromEntries(Object.keys(shipping).map((field) => [field, billing[field]]));
  session.data.addresses = {
    billing,
    shipping: cartNeedsShipping(visit) ? shipping : (billingAsShipping as Address),
  };
  const { total, needsShipping, rate } = calculateTotals(visit);
  const paymentMethod = total > 0 ? params.string('payment_method') : '';
  if (total > 0 && !paymentMethod) {
    throw new ApiError(400, 'woocommerce_rest_checkout_missing_payment_method', 'Choose a way to pay.');
  }
  if (!billing.email)
    throw new ApiError(400, 'woocommerce_rest_missing_email_address', 'Fill in an email address.');
  if (needsShipping) requireComplete('shipping', session.addresses.shipping);
  requireComplete('billing', billing);
  if (needsShipping && !rate) {
    throw new ApiError(400, 'woocommerce_rest_invalid_shipping_option', `The shop doesn't deliver there.`);
  }

  const draft = draftJson(visit);
  const shown = visit.hasPlugin ? params.string('tillkit_total') : undefined;
  const due = Number(draft.__experimentalCart.totals.total_price);
  if (shown !== undefined && shown !== String(due))
    throw new ApiError(409, 'tillkit_total_changed', 'The total has changed.', { tillkit_total: due });
  const order = createOrder(visit, paymentMethod ?? '');
  const redirect = takePayment(visit, order, order.method, params);
  const details = [
    { key: 'result', value: 'success' },
    { key: 'redirect', value: redirect },
  ];
  delete session.data.checkout;
  // It is the payment gateway that empties the cart. After a free order, the order-received page does.
  if (shopData.payment_methods.includes(order.method)) emptyCart(visit);
  return {
    body: {
      ...draft,
      order_id: order.id,
      status: order.status,
      order_key: order.key,
      order_number: String(order.id),
      payment_method: paymentMethod,
      payment_result: {
        payment_status: 'success',
        payment_details: paymentMethod ? details : [],
        redirect_url: redirect,
      },
      __experimentalCart: null,
    },
  };
}
