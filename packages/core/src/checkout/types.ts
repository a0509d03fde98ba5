import type { Cart } from '../cart/types.ts';
import type { FieldDefinition, FieldValues } from '../fields/types.ts';
import type { Money } from '../values/money.ts';

export type AddressKind = 'billing' | 'shipping';
export type Addresses = Record<AddressKind, FieldValues>;

/** The parts of the form, in the order in which they show. */
export const GROUPS = ['contact', 'account', 'shipping', 'billing', 'order', 'terms'] as const;
export type Group = (typeof GROUPS)[number];
export type ByGroup<Value> = Record<Group, Value>;

export const byGroup = <Value>(make: (group: Group) => Value): ByGroup<Value> =>
  Object.fromEntries(GROUPS.map((group) => [group, make(group)])) as ByGroup<Value>;

/** `extra` marks a field that the Store API does not know, and that travels through the plugin. */
export type CheckoutField = FieldDefinition & { extra?: true };
export type AddressForms = Record<AddressKind | 'order', CheckoutField[]>;

export interface ShippingRate {
  id: string;
  name: string;
  description: string;
  price: Money;
  selected: boolean;
}

export interface Parcel {
  id: string | number;
  name: string;
  contents: string[];
  rates: ShippingRate[];
}

/** What a checkout needs of a cart besides its lines and totals. */
export interface CartDetails {
  cart: Cart;
  addresses: Addresses;
  /** 0 for a guest. */
  customer: number;
  needsPayment: boolean;
  methods: string[];
  parcels: Parcel[];
  /** The cart as the rules of additional fields see it. */
  facts: object;
}

/** How a shop has set its checkout up. */
export interface Setup {
  /** Names by code. Known only with the plugin. */
  countries?: Record<AddressKind, Record<string, string>>;
  additional: Record<'contact' | 'address' | 'order', FieldDefinition[]>;
  account: 'none' | 'optional' | 'required';
  asksPassword: boolean;
  coupons: boolean;
  notes: boolean;
  /** True when orders go to the billing address only. */
  billingOnly: boolean;
  urls: Partial<Record<'account' | 'terms' | 'privacy', string>>;
}
