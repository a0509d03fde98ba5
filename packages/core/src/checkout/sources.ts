import { toTillError } from '../errors.ts';
import type { FieldDefinition, FieldOption } from '../fields/types.ts';
import { loadPluginFields } from '../plugin-fields/internal.ts';
import type { Connection } from '../shop/shop.ts';
import { fetchCountryFields } from '../woo/checkout-setup.ts';
import type { AddressForms, AddressKind, Setup } from './types.ts';

/** Regions that browsers name but that are no countries to a shop. */
const NOT_COUNTRIES = 'AC CP CQ DG EA EU EZ IC QO TA UN XA XB ZZ';

/** Every country that the browser can name, for a shop that does not list its own. */
export function allCountries(language: string): FieldOption[] {
  const names = new Intl.DisplayNames([language, 'en'], { type: 'region', fallback: 'none' });
  const options: FieldOption[] = [];
  for (let index = 0; index < 26 * 26; index++) {
    const value = String.fromCharCode(65 + index / 26, 65 + (index % 26));
    const label = names.of(value);
    // A code that is no longer in use stands for its successor.
    if (label && !NOT_COUNTRIES.includes(value) && new Intl.Locale(`und-${value}`).region === value)
      options.push({ value, label });
  }
  const collator = new Intl.Collator([language, 'en']);
  return options.sort((a, b) => collator.compare(a.label, b.label));
}

const PLAIN = {
  first_name: 'given-name',
  last_name: 'family-name',
  company: 'organization',
  country: 'country',
  address_1: 'address-line1',
  address_2: 'address-line2',
  city: 'address-level2',
  state: 'address-level1',
  postcode: 'postal-code',
  phone: 'tel',
};

export type AddressField = keyof typeof PLAIN;
export const ADDRESS_FIELDS = Object.keys(PLAIN) as AddressField[];

/** An address form for any country. Whether it needs a state or a postcode is for the shop to judge. */
export const plainAddress = (label: (name: AddressField) => string): FieldDefinition[] =>
  ADDRESS_FIELDS.map((name) => ({
    name,
    label: label(name),
    type: name === 'phone' ? 'tel' : 'text',
    autocomplete: PLAIN[name],
    required: /name|country|_1|city/.test(name),
  }));

/** The address forms for two countries. A form is empty where the shop cannot describe it. */
export async function loadForms(
  shop: Connection,
  setup: Setup,
  countries: Record<AddressKind, string>,
): Promise<AddressForms> {
  if (!setup.countries) return { billing: [], shipping: [], order: [] };
  const forms = await loadPluginFields(shop, countries);
  if (forms) return forms;
  const load = async (country: string): Promise<FieldDefinition[]> =>
    country
      ? fetchCountryFields(shop, country).catch((error: unknown) => {
          if (toTillError(error).code !== 'refused') throw error;
          return [];
        })
      : [];
  const billing = load(countries.billing);
  const shipping = countries.shipping === countries.billing ? billing : load(countries.shipping);
  const [first, second] = await Promise.all([billing, shipping]);
  return { billing: first, shipping: second, order: [] };
}
