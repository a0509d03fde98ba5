import { shopData } from '../data.ts';
import { invalidParams, type ParamProblem } from '../http/errors.ts';
import type { Params, Values } from '../http/params.ts';
import type { Place } from '../money.ts';
import { stripTags } from '../text.ts';
import { countries, isCountry } from './countries.ts';

export type Address = Place & Record<string, string>;
export type AddressKind = 'billing' | 'shipping';
export type Addresses = Record<AddressKind, Address>;

export function blankAddresses({ country, state }: Place): Addresses {
  const custom = shopData.additional_fields.filter(({ location }) => location === 'address');
  const postal = {
    first_name: '',
    last_name: '',
    company: '',
    address_1: '',
    address_2: '',
    city: '',
    state,
    postcode: '',
    country,
  };
  const rest = { phone: '', ...Object.fromEntries(custom.map(({ id }) => [id, ''])) };
  return { billing: { ...postal, email: '', ...rest }, shipping: { ...postal, ...rest } };
}

/** The current addresses with the request's changes laid over them, field by field. */
export function readAddresses(params: Params, current: Addresses, { isBeforeRoute = true } = {}): Addresses {
  const addresses = { ...current };
  const problems: Record<string, ParamProblem> = {};
  for (const kind of ['billing', 'shipping'] as const) {
    const changes = params.record(`${kind}_address`);
    if (!changes) continue;
    addresses[kind] = merge(current[kind], changes);
    const problem = findProblem(addresses[kind]);
    if (problem) problems[`${kind}_address`] = problem;
  }
  if (Object.keys(problems).length) throw invalidParams(problems, { isBeforeRoute });
  return addresses;
}

function merge(current: Address, changes: Values): Address {
  const address = { ...current };
  for (const field of Object.keys(current)) {
    if (changes[field] !== undefined) address[field] = stripTags(String(changes[field] ?? '')).trim();
  }
  address.country = address.country.toUpperCase();
  address.postcode = address.postcode?.toUpperCase() ?? '';
  const states = countries[address.country]?.states;
  if (states) {
    const typed = address.state.toUpperCase();
    address.state = Object.keys(states).find((code) => states[code]?.toUpperCase() === typed) ?? typed;
  }
  return address;
}

function findProblem({ country, state, postcode, phone, email }: Address): ParamProblem | undefined {
  const rules = countries[country];
  if (country && !isCountry(country)) {
    return { code: 'invalid_country', message: `"${country}" is not a country code.` };
  }
  if (state && rules?.states && !Object.hasOwn(rules.states, state)) {
    return { code: 'invalid_state', message: `"${state}" is not a state of ${country}.` };
  }
  if (postcode && !(rules?.postcode ?? /^[\w\s-]+$/).test(postcode)) {
    return { code: 'invalid_postcode', message: `That postcode doesn't fit the country.` };
  }
  if (phone && !/^[\d\s#_+/().-]+$/.test(phone)) {
    return { code: 'invalid_phone', message: `That doesn't look like a phone number.` };
  }
  if (email && !/^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(email)) {
    return { code: 'invalid_email', message: `That doesn't look like an email address.` };
  }
  return undefined;
}

/** The fields that an order needs and this address leaves empty. */
export function missingFields(address: Address): string[] {
  const optional = countries[address.country]?.optional ?? [];
  return ['first_name', 'last_name', 'country', 'address_1', 'city', 'state', 'postcode'].filter(
    (field) => !address[field] && !optional.includes(field),
  );
}
