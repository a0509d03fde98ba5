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
  id: number;
  key: string;
  email: string;
  /** The shop's own confirmation page. */
  url?: string;
}
