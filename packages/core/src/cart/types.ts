import type { Image, Product } from '../catalog/types.ts';
import type { TillError } from '../errors.ts';
import type { Money } from '../values/money.ts';
import type { QuantityLimits } from '../values/quantity.ts';

export interface LabelledText {
  label: string;
  value: string;
}

export interface LabelledAmount {
  label: string;
  amount: Money;
}

export interface CartLine {
  /** The shop's key for the line. Empty while the shop has yet to confirm a new line. */
  key: string;
  /** The product's id, or the variation's. */
  id: number;
  name: string;
  sku: string;
  /** Absent for a product that the shop hides. */
  url?: string;
  image?: Image;
  /** The variation's attributes. */
  options: LabelledText[];
  /** What extensions added to the line. */
  details: LabelledText[];
  quantity: number;
  /** `min` equals `max` when the quantity cannot be changed. */
  limits: QuantityLimits;
  /** For one, with or without tax as the shop's cart shows it. */
  price: Money;
  /** The price before a sale. */
  regularPrice?: Money;
  /** For the line, before coupons. */
  total: Money;
  backorder: boolean;
  lowStock?: number;
}

/** All amounts are with tax when `taxIncluded`, and otherwise without, except `total`. */
export interface CartTotals {
  subtotal: Money;
  discount: Money;
  /** Labelled with their codes. */
  coupons: LabelledAmount[];
  fees: LabelledAmount[];
  /** Labelled with the chosen rates' names. Absent until the shop has a rate. */
  shipping?: LabelledAmount;
  taxes: LabelledAmount[];
  taxIncluded: boolean;
  total: Money;
}

export interface Cart {
  lines: CartLine[];
  /** The sum of the quantities. */
  count: number;
  /** Absent for a visitor who has had no cart. */
  totals?: CartTotals;
  needsShipping: boolean;
  /** Where the shop expects to ship it, such as `US`. */
  country?: string;
  /** True when the shop offers this cart its free shipping method. */
  shipsFree: boolean;
  crossSells: Product[];
  /** What the shop wants mended before checkout, in its own words. */
  problems: string[];
}

/** The cart with the changes that are under way already applied. */
export interface CartState extends Cart {
  status: 'loading' | 'ready' | 'error';
  /** Why the cart could not be read, or that it cannot be kept. */
  error?: TillError;
  /** True while changes are under way. Amounts are estimates until it is false. */
  pending: boolean;
}

export interface CartAddition {
  /** A product's id, or a variation's. */
  id: number;
  /** The default is 1. */
  quantity?: number;
  /** Option slugs by attribute, such as `{ pa_size: 'm' }`. Needed where a variation says "Any". */
  attributes?: Record<string, string>;
  /** Values of the options that the shop has registered with the plugin, by key. */
  extras?: Record<string, string>;
  /** What to show as the line until the shop answers. Without it, only the count moves. */
  preview?: Pick<CartLine, 'name' | 'price'> & Partial<Pick<CartLine, 'image' | 'options' | 'details'>>;
}

export type Change =
  | ({ kind: 'add'; quantity: number } & CartAddition)
  | { kind: 'quantity'; key: string; quantity: number }
  | { kind: 'coupon'; code: string; applied: boolean };

/** What came of some changes: an error for each that was refused, and the cart if the shop sent it. */
export interface Outcome {
  cart?: Cart;
  errors: (TillError | undefined)[];
}

/** What the cart needs from a shop's API. */
export interface CartBackend {
  /** The most changes that one `write` takes. */
  batchLimit: number;
  read(): Promise<Cart>;
  /** Rejects when the request failed as a whole. */
  write(changes: Change[]): Promise<Outcome>;
}
