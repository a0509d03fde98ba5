import type { FieldOption } from '../fields/types.ts';
import { plainAddress, type AddressField } from './sources.ts';
import type { AddressForms, AddressKind, ByGroup, CheckoutField, Setup } from './types.ts';

export type Word = AddressField | 'email' | 'note' | 'createAccount' | 'password' | 'terms';

/** What the page contributes to the form. */
export interface Wording {
  label(word: Word): string;
  countries(): FieldOption[];
  /** True when there are terms to accept. */
  terms: boolean;
}

export interface Shape {
  /** True when a shipping address is asked for. */
  ships: boolean;
  /** True when that address is the billing address too. */
  shared: boolean;
  guest: boolean;
}

/** The name of a billing field's counterpart in the shipping address. */
export const twinOf = (name: string): string => name.replace(/^billing_/, 'shipping_');

/** The fields that mean nothing in another country. */
export const PLACED = ['state', 'postcode'];
const HALVES = ['first_name', 'last_name', 'state', 'postcode'];

function addressFields(
  kind: AddressKind,
  setup: Setup,
  forms: AddressForms,
  wording: Wording,
): CheckoutField[] {
  const listed = setup.countries?.[kind];
  const options = listed
    ? Object.entries(listed).map(([value, label]) => ({ value, label }))
    : wording.countries();
  const own: CheckoutField[] = forms[kind].length ? forms[kind] : plainAddress((name) => wording.label(name));
  const fields = own.filter(({ name, hidden }) => name !== 'email' && hidden !== true);
  const half = (index: number): boolean => HALVES.includes(fields[index]?.name ?? '');
  return [
    ...fields.map((field, index) => ({
      ...field,
      ...(!field.extra && { half: half(index) && (half(index - 1) || half(index + 1)) }),
      ...(PLACED.includes(field.name) && { dependsOn: ['country'] }),
      ...(field.name === 'country' && { type: 'select', options }),
    })),
    ...setup.additional.address,
  ];
}

/** Every field of the form, by the part that shows it. */
export function layOut(
  setup: Setup,
  forms: AddressForms,
  { ships, shared, guest }: Shape,
  wording: Wording,
): ByGroup<CheckoutField[]> {
  const own = (name: Word, type: string, rest?: Partial<CheckoutField>): CheckoutField => ({
    name,
    type,
    label: wording.label(name),
    ...rest,
  });
  let billing = addressFields('billing', setup, forms, wording);
  let shipping = ships ? addressFields('shipping', setup, forms, wording) : [];
  if (shared) {
    // One address must satisfy both forms. What only the billing form asks is still asked.
    const needed = billing.filter(({ required }) => required === true).map(({ name }) => twinOf(name));
    shipping = shipping.map((field) => (needed.includes(field.name) ? { ...field, required: true } : field));
    billing = billing.filter((field) => !shipping.some(({ name }) => name === twinOf(field.name)));
  }
  const account = guest ? setup.account : 'none';
  const optional = account === 'optional';
  const password = own('password', 'password', {
    required: true,
    autocomplete: 'new-password',
    showIf: optional ? { createAccount: true } : undefined,
  });
  return {
    contact: [own('email', 'email', { required: true, autocomplete: 'email' }), ...setup.additional.contact],
    account: [
      ...(optional ? [own('createAccount', 'checkbox')] : []),
      ...(account !== 'none' && setup.asksPassword ? [password] : []),
    ],
    shipping,
    billing,
    order: [...setup.additional.order, ...forms.order, ...(setup.notes ? [own('note', 'textarea')] : [])],
    terms: wording.terms ? [own('terms', 'checkbox', { required: true })] : [],
  };
}
