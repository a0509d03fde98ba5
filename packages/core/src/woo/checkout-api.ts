import type { Cart } from '../cart/types.ts';
import type { AddressKind, Addresses, CartDetails, Parcel } from '../checkout/types.ts';
import type { TillError } from '../errors.ts';
import type { FieldValues } from '../fields/types.ts';
import type { FormProblem } from '../order/types.ts';
import type { Connection } from '../shop/shop.ts';
import { plus } from '../values/money.ts';
import { replies } from './cart-api.ts';
import { refusalOf, type Reply } from './http.ts';
import { readCart } from './read-cart.ts';
import { recordOf, stringOf, stringsOf } from './read-loosely.ts';
import { readCurrency, readInteger, readMoney } from './read-values.ts';
import type { WireCart } from './schemas.ts';
import { sessionOf } from './session.ts';
import { decode, toText } from './text.ts';

interface WireRate {
  rate_id: string;
  method_id: string;
  name: string;
  description?: string;
  delivery_time?: string;
  price: string;
  taxes?: string;
  selected: boolean;
}

interface WireDetails {
  items: { id: number; quantity: number; type?: string }[];
  items_weight?: number;
  billing_address?: FieldValues;
  shipping_address?: FieldValues;
  needs_payment?: boolean;
  payment_methods?: string[];
  extensions?: object;
  shipping_rates?: {
    package_id: string | number;
    name: string;
    items?: { name: string }[];
    shipping_rates: WireRate[];
  }[];
}

/** Rules see a line's id once for each unit. Past this, a shop that sells by the gram would fill the memory. */
const MOST_UNITS = 10_000;

/** Only an additional field, which has a slash in its name, can be a checkbox. */
const readAddress = (wire: unknown): FieldValues =>
  recordOf(wire, (value, name) =>
    typeof value === 'boolean' && name.includes('/') ? value : decode(stringOf(value)),
  );

function readDetails({ body, headers }: Reply, base: string): CartDetails {
  const cart = readCart(body as WireCart, base);
  const { totals, coupons } = body as WireCart;
  const wire = body as WireDetails;
  const currency = readCurrency(totals);
  const parcels = wire.shipping_rates ?? [];
  const chosen = parcels.flatMap((parcel) => parcel.shipping_rates.filter((rate) => rate.selected));
  return {
    cart,
    customer: Number(headers.get('User-ID')) || 0,
    addresses: { billing: readAddress(wire.billing_address), shipping: readAddress(wire.shipping_address) },
    needsPayment: wire.needs_payment !== false,
    methods: stringsOf(wire.payment_methods),
    parcels: parcels.map((parcel, index) => ({
      id: typeof parcel.package_id === 'number' ? parcel.package_id : stringOf(parcel.package_id) || index,
      name: toText(parcel.name),
      contents: (parcel.items ?? []).map(({ name }) => toText(name)),
      rates: parcel.shipping_rates.map((rate) => ({
        id: stringOf(rate.rate_id),
        name: toText(rate.name),
        description: [rate.description, rate.delivery_time].map(toText).filter(Boolean).join(' · '),
        price: plus(readMoney(rate.price, currency), cart.totals?.taxIncluded ? readInteger(rate.taxes) : 0),
        selected: !!rate.selected,
      })),
    })),
    facts: {
      coupons: (coupons ?? []).map(({ code }) => code),
      shipping_rates: chosen.map((rate) => rate.rate_id),
      items: wire.items.flatMap(({ id, quantity }) =>
        Array<number>(Math.min(Math.ceil(quantity), MOST_UNITS)).fill(id),
      ),
      items_type: [...new Set(wire.items.map(({ type }) => type))],
      items_count: cart.count,
      items_weight: wire.items_weight,
      needs_shipping: cart.needsShipping,
      prefers_collection: chosen.some((rate) => /local_pickup|pickup_location/.test(rate.method_id)),
      totals: { total_price: Number(totals.total_price), total_tax: Number(totals.total_tax) },
      extensions: wire.extensions,
    },
  };
}

/** A refused nonce or token changed nothing and brought a new one, so one repeat is safe. */
async function send(shop: Connection, route: string, body?: object, mayRepeat = true): Promise<CartDetails> {
  const reply = await sessionOf(shop).call(route, { body });
  const refusal = refusalOf(reply);
  if (refusal?.code === 'session' && mayRepeat) return send(shop, route, body, false);
  if (refusal) throw refusal;
  return readDetails(reply, shop.url);
}

/** The details that came with a cart when it was read, so that the checkout need not read it again. */
export function detailsCameWith(shop: Connection, cart: Cart): CartDetails | undefined {
  const reply = replies.get(cart);
  try {
    return reply && { ...readDetails(reply, shop.url), cart };
  } catch {
    // Asking again gives a proper error.
    return undefined;
  }
}

export const fetchDetails = (shop: Connection): Promise<CartDetails> => send(shop, 'cart');

export function addressesOf(billing: FieldValues, shipping?: FieldValues): object {
  return { billing_address: billing, shipping_address: shipping && { ...shipping, email: undefined } };
}

export const sendAddresses = (shop: Connection, { billing, shipping }: Addresses): Promise<CartDetails> =>
  send(shop, 'cart/update-customer', addressesOf(billing, shipping));

export const sendRate = (shop: Connection, parcel: Parcel['id'], rate: string): Promise<CartDetails> =>
  send(shop, 'cart/select-shipping-rate', { package_id: parcel, rate_id: rate });

interface WireProblem {
  code?: string;
  message?: string;
  data?: { key?: string } | null;
  additional_errors?: WireProblem[];
}

/** The fields that a refusal of `sendAddresses` names. */
export function addressProblems({
  cause,
}: TillError): (FormProblem & { group: AddressKind; name: string })[] {
  const details = (cause as { data?: { details?: Record<string, WireProblem | undefined> } } | undefined)
    ?.data?.details;
  return (['shipping', 'billing'] as const).flatMap((group) => {
    const first = details?.[`${group}_address`];
    return (first ? [first, ...(first.additional_errors ?? [])] : []).flatMap(({ code, message, data }) => {
      const name = data?.key ?? /^invalid_(.+)/.exec(code ?? '')?.[1];
      return name ? { group, name, message: toText(message) } : [];
    });
  });
}

export interface RuleInput extends Addresses {
  contact: FieldValues;
  order: FieldValues;
  note: string;
  account: boolean;
  method?: string;
}

/** WooCommerce's "document object", which the rules of additional fields are written against. */
export const ruleDocument = (details: CartDetails, form: RuleInput, address?: AddressKind): object => ({
  cart: details.facts,
  customer: {
    id: details.customer,
    billing_address: form.billing,
    shipping_address: form.shipping,
    additional_fields: form.contact,
    ...(address && { address: form[address] }),
  },
  checkout: {
    create_account: form.account,
    customer_note: form.note,
    additional_fields: form.order,
    payment_method: form.method ?? '',
  },
});
