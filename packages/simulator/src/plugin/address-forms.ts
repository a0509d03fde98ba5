import type { Addresses } from '../cart/addresses.ts';
import { countries, countryName } from '../cart/countries.ts';
import { ApiError } from '../http/errors.ts';
import type { Params } from '../http/params.ts';
import type { Routes } from '../http/router.ts';
import type { Visit } from '../visit.ts';

const ADDRESS = [
  ['first_name', 'First name', 10, 'given-name', 'text'],
  ['last_name', 'Last name', 20, 'family-name', 'text'],
  ['country', 'Country', 40, 'country', 'country'],
  ['address_1', 'Street address', 50, 'address-line1', 'text'],
  ['address_2', 'Apartment or suite', 60, 'address-line2', 'text'],
  ['city', 'City', 70, 'address-level2', 'text'],
  ['state', 'State or region', 80, 'address-level1', 'state'],
  ['postcode', 'Postcode', 90, 'postal-code', 'text'],
  ['phone', 'Phone', 100, 'tel', 'tel'],
] as const;

const FORMAT = '{name}|{company}|{address_1}|{address_2}|{city}|{state}|{postcode}|{country}';

interface CountryForm {
  code: string;
  name: string;
  states: { code: string; name: string }[] | null;
  format: string;
  fields: {
    id: string;
    label: string;
    required: boolean;
    hidden: boolean;
    autocomplete: string;
    type: string;
  }[];
}

export function describeCountry(code: string): CountryForm {
  const country = countries[code];
  if (!country) throw new ApiError(404, 'tillkit_unknown_country', 'The shop does not serve this country.');
  const { states, labels, optional = [], hidden = [], format = FORMAT } = country;
  const fields = ADDRESS.map(([id, label, priority, autocomplete, type]) => ({
    id,
    label: labels?.[id] ?? label,
    required: !['address_2', 'phone', ...optional].includes(id),
    hidden: hidden.includes(id),
    priority: id === 'postcode' && format.includes('{postcode} {city') ? 65 : priority,
    autocomplete,
    type,
  }));
  return {
    code,
    name: countryName(code),
    states: states ? Object.entries(states).map(([state, name]) => ({ code: state, name })) : null,
    format: format.replaceAll('|', '\n'),
    fields: fields.sort((a, b) => a.priority - b.priority),
  };
}

const EMAIL = {
  key: 'billing_email',
  name: 'email',
  label: 'Email address',
  type: 'email',
  required: true,
  autocomplete: 'email',
};
const NOTES = { key: 'order_comments', name: 'order_comments', label: 'Order notes', type: 'textarea' };

/** One address of the classic checkout, for the country that is asked for or else the shopper's. */
function classicForm(visit: Visit, params: Params, section: keyof Addresses): object[] {
  const known = [params.string(section), visit.session.addresses[section].country].find(
    (code) => code && countries[code],
  );
  const { states, fields } = describeCountry(known ?? 'US');
  const listed = params.string('countries') === 'no' ? undefined : Object.keys(countries);
  const choices: Record<string, object[] | undefined> = {
    country: listed?.map((value) => ({ value, label: countryName(value) })),
    state: states?.length ? states.map(({ code, name }) => ({ value: code, label: name })) : undefined,
  };
  return fields.map(({ id, label, required, hidden, autocomplete, type }) => ({
    key: `${section}_${id}`,
    name: id,
    label,
    type: type === 'country' || choices[id] ? 'select' : type === 'state' ? 'text' : type,
    required: required || undefined,
    hidden: hidden || undefined,
    dependsOn: id === 'state' || id === 'postcode' ? ['country'] : undefined,
    options: choices[id],
    autocomplete,
    half: id.endsWith('_name') || undefined,
  }));
}

/** The classic checkout's fields, as on a shop where no extension changes them. */
export const fieldRoutes: Routes = {
  'GET /tillkit/fields': (visit, params) => ({
    body: {
      billing: [...classicForm(visit, params, 'billing'), EMAIL],
      shipping: classicForm(visit, params, 'shipping'),
      order: [NOTES],
    },
  }),
};
