import type { FieldValues } from '../fields/types.ts';
import { twinOf, type Shape } from './layout.ts';
import { ADDRESS_FIELDS } from './sources.ts';
import type { AddressForms, Addresses, ByGroup, CheckoutField, Setup } from './types.ts';

/** The form's values, sorted by where the shop wants them. */
export interface Gathered extends Addresses {
  contact: FieldValues;
  order: FieldValues;
  note: string;
  account: boolean;
  extras: Record<keyof AddressForms, FieldValues>;
}

type Named = Pick<CheckoutField, 'name' | 'type'>;

/** A field with no value is sent empty, or the shop would keep what it had before. */
const pick = (fields: Named[], read: (name: string) => FieldValues[string]): FieldValues =>
  Object.fromEntries(
    fields.map(({ name, type }) => {
      const value = read(name) ?? '';
      return [name, type === 'checkbox' ? !!value : typeof value === 'string' ? value.trim() : value];
    }),
  );

export function gather(
  values: ByGroup<FieldValues>,
  setup: Setup,
  forms: AddressForms,
  { ships, shared, guest }: Shape,
): Gathered {
  const address = [...ADDRESS_FIELDS.map((name) => ({ name })), ...setup.additional.address];
  const extra = (part: keyof AddressForms): CheckoutField[] => forms[part].filter((field) => field.extra);
  const ofBilling = (name: string): FieldValues[string] =>
    (shared ? values.shipping[twinOf(name)] : undefined) ?? values.billing[name];
  const ofShipping = (name: string): FieldValues[string] =>
    ships ? values.shipping[name] : values.billing[name.replace(/^shipping_/, 'billing_')];
  return {
    billing: { ...pick(address, ofBilling), email: String(values.contact.email ?? '').trim() },
    shipping: pick(address, ofShipping),
    contact: pick(setup.additional.contact, (name) => values.contact[name]),
    order: pick(setup.additional.order, (name) => values.order[name]),
    note: String(values.order.note ?? ''),
    account:
      guest &&
      (setup.account === 'required' || (setup.account === 'optional' && !!values.account.createAccount)),
    extras: {
      billing: pick(extra('billing'), ofBilling),
      shipping: pick(extra('shipping'), ofShipping),
      order: pick(extra('order'), (name) => values.order[name]),
    },
  };
}
