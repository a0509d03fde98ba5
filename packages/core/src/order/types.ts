import type { CartLine, CartTotals } from '../cart/types.ts';
import type { TillError } from '../errors.ts';
import type { FieldValues } from '../fields/types.ts';
import type { Money } from '../values/money.ts';

/** Everything that the shopper filled in, apart from payment. */
export interface OrderForm {
  /** Core and additional address fields by their ids, such as `first_name`, with `email`. */
  billing: FieldValues;
  /** Absent when nothing is shipped. */
  shipping?: FieldValues;
  /** Additional contact and order fields. */
  additional: FieldValues;
  note: string;
  account?: { password?: string };
  /** Data for the shop's extensions, by namespace. */
  extensions: Record<string, unknown>;
  /** The total on show when the shopper pressed the button. */
  total: Money;
}

/** Something that the shop wants changed. Without `name`, the field could not be told. */
export interface FormProblem {
  group?: 'billing' | 'shipping' | 'additional' | 'extra';
  name?: string;
  message: string;
}

/** What is needed to read an order back. */
export interface PlacedOrder {
  /** 0, with an empty key, when the reply was lost and only the emptied cart tells of the order. */
  id: number;
  key: string;
  email: string;
  /** The shop's own confirmation page. */
  url?: string;
}

export interface Payment {
  /** The gateway's id. Empty for an order that costs nothing. */
  method: string;
  data?: Record<string, string | boolean>;
}

/** The shop made an order. With `next` or `unpaid`, the shopper has more to do. */
export interface Accepted {
  kind: 'accepted';
  order: PlacedOrder;
  unpaid?: boolean;
  /** The gateway's page, always http(s). */
  next?: string;
  /** What the gateway answered, for its adapter. */
  details?: Record<string, string>;
  /** True when another tab placed it and has announced it. */
  known?: boolean;
}

export type OrderOutcome =
  | Accepted
  | { kind: 'invalid'; problems: FormProblem[] }
  | { kind: 'declined' }
  | { kind: 'total'; total: Money }
  /** Nothing was ordered, and trying again is safe. */
  | { kind: 'failed'; error: TillError }
  /** An order may or may not have been made. */
  | { kind: 'unknown' }
  /** This very cart was ordered a short while ago. */
  | { kind: 'repeat'; order: PlacedOrder };

export interface Gateway {
  id: string;
  title: string;
  description: string;
  redirects: boolean;
  /** Public settings for the gateway's adapter. */
  settings: Record<string, unknown>;
}

export interface BankAccount {
  holder: string;
  bank: string;
  number: string;
  sortCode: string;
  iban: string;
  bic: string;
}

/** What only the plugin can tell of an order. */
export interface OrderNotes {
  number: string;
  method: string;
  instructions: string;
  accounts: BankAccount[];
}

export interface Order {
  id: number;
  state: 'placed' | 'waiting' | 'unpaid' | 'cancelled' | 'refunded';
  lines: Pick<CartLine, 'name' | 'image' | 'options' | 'quantity' | 'total'>[];
  totals: CartTotals;
  billing: FieldValues;
  shipping?: FieldValues;
}
