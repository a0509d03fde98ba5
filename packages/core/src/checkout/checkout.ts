import type { FieldValues } from '../fields/types.ts';
import type { FormProblem, OrderForm } from '../order/types.ts';
import { pluginExtensions, sendPluginValues } from '../plugin-fields/internal.ts';
import { connectionOf, type Shop } from '../shop/shop.ts';
import type { Money } from '../values/money.ts';
import { ruleDocument } from '../woo/checkout-api.ts';
import { attribution } from '../woo/checkout-attribution.ts';
import { draftStore, type Draft, type DraftStore } from './draft.ts';
import { gather, type Gathered } from './form.ts';
import { layOut, PLACED, type Shape, type Wording } from './layout.ts';
import { sortProblems } from './problems.ts';
import { ADDRESS_FIELDS, loadForms } from './sources.ts';
import { CartSync } from './sync.ts';
import {
  byGroup,
  type AddressForms,
  type ByGroup,
  type CartDetails,
  type CheckoutField,
  type Group,
  type Setup,
} from './types.ts';

export interface CheckoutHost {
  changed(): void;
  wording(): Wording;
}

/** One shopper's checkout form, from the moment the shop's set-up and cart are known. */
export class Checkout {
  values: ByGroup<FieldValues>;
  /** The shop's objections, by field. */
  errors: ByGroup<Record<string, string>> = byGroup(() => ({}));
  /** False until the first address forms have come. */
  ready = false;

  #forms: AddressForms = { billing: [], shipping: [], order: [] };
  #countries = '';
  #draft: Draft;
  #store: DraftStore;
  #laidOut?: [key: string, forms: AddressForms, fields: ByGroup<CheckoutField[]>];
  #sentAddresses = '';
  #sentExtras = '';

  constructor(
    readonly sync: CartSync,
    readonly setup: Setup,
    readonly host: CheckoutHost,
  ) {
    const { addresses, customer } = this.details;
    this.#store = draftStore(sync.shop.url);
    const { typed } = (this.#draft = this.#store.read(customer));
    const { billing, shipping } = addresses;
    this.#draft.separate ??=
      !!billing.address_1 && !!shipping.address_1 && billing.address_1 !== shipping.address_1
        ? true
        : undefined;
    // With no address, the state is only the shop's guess, and easily overlooked.
    const known = (address: FieldValues): FieldValues =>
      address.address_1 ? address : { ...address, state: '' };
    const saved: Partial<ByGroup<FieldValues>> = {
      contact: { email: billing.email },
      billing: known(billing),
      shipping: known(shipping.address_1 || !billing.address_1 ? shipping : billing),
    };
    this.values = byGroup((group) => ({ ...saved[group], ...typed[group] }));
    this.#followCountries();
  }

  get details(): CartDetails {
    return this.sync.details as CartDetails;
  }

  get shape(): Shape {
    const ships = this.details.cart.needsShipping && !this.setup.billingOnly;
    return { ships, shared: ships && !this.#draft.separate, guest: !this.details.customer };
  }

  /** The same lists for as long as nothing about them changes. */
  get fields(): ByGroup<CheckoutField[]> {
    const wording = this.host.wording();
    const key = JSON.stringify([this.shape, wording.terms, wording.label('first_name')]);
    if (this.#laidOut?.[0] !== key || this.#laidOut[1] !== this.#forms)
      this.#laidOut = [key, this.#forms, layOut(this.setup, this.#forms, this.shape, wording)];
    return this.#laidOut[2];
  }

  /** Only fields that the form has count: a country without postcodes sends none. */
  gather(values = this.values): Gathered {
    const { fields } = this;
    const asked = byGroup((group) =>
      Object.fromEntries(
        fields[group].map((field) => [
          field.name,
          values[group][field.name] ?? (values === this.values ? field.default : undefined),
        ]),
      ),
    );
    return gather(asked, this.setup, this.#forms, this.shape);
  }

  ruleData(group: Group, method?: string): object {
    const address = group === 'billing' || group === 'shipping' ? group : undefined;
    return ruleDocument(this.details, { ...this.gather(), method }, address);
  }

  #followCountries(): void {
    const { billing, shipping } = this.gather();
    const countries = { billing: String(billing.country), shipping: String(shipping.country) };
    const key = JSON.stringify(countries);
    if (key === this.#countries) return;
    this.#countries = key;
    this.sync.schedule('forms', async () => {
      const forms = await loadForms(this.sync.shop, this.setup, countries);
      if (key !== this.#countries) return;
      this.#forms = forms;
      this.ready = true;
      // An untouched form has nothing to tell, and would only take away the shop's guess at tax and rates.
      const { typed } = this.#draft;
      const touched =
        Object.keys({ ...typed.shipping, ...typed.billing }).length || this.gather().billing.address_1;
      if (touched && this.details.cart.count) this.commit();
      else this.#sendExtras();
      this.host.changed();
    });
  }

  #sendAddresses(): void {
    this.sync.setAddresses(
      () => this.gather(),
      (problems) => {
        const { errors } = sortProblems(problems, this.fields, this.shape.shared);
        this.errors = byGroup((group) =>
          Object.keys(errors[group]).length
            ? { ...this.errors[group], ...errors[group] }
            : this.errors[group],
        );
      },
    );
  }

  #sendExtras(): void {
    const priced = Object.values(this.#forms)
      .flat()
      .filter((field) => field.extra && field.affectsTotal);
    const all = Object.assign({}, ...Object.values(this.gather().extras)) as FieldValues;
    const key = JSON.stringify(priced.map(({ name }) => [name, all[name]]));
    if (!priced.length || key === this.#sentExtras) return;
    this.#sentExtras = key;
    this.sync.schedule('extras', () => sendPluginValues(this.sync.shop, this.gather().extras));
  }

  #save(): void {
    const { fields } = this;
    const secret = (group: Group, name: string): boolean =>
      group === 'terms' || fields[group].some((field) => field.name === name && field.type === 'password');
    const typed = byGroup((group) =>
      Object.fromEntries(Object.entries(this.#draft.typed[group]).filter(([name]) => !secret(group, name))),
    );
    this.#draft.typed = typed;
    this.#store.write(this.details.customer, this.#draft);
  }

  /** Takes in what the shopper changed. The shop hears of it once it is `committed`. */
  change(group: Group, values: FieldValues, committed: boolean): void {
    const before = this.values[group];
    const changes = Object.fromEntries(
      Object.entries(values).filter(([name, value]) => value !== before[name]),
    );
    // The fields on show clear themselves.
    for (const name of 'country' in changes ? PLACED : [])
      if (!this.fields[group].some((field) => field.name === name)) changes[name] = '';
    this.values = { ...this.values, [group]: { ...before, ...changes } };
    Object.assign(this.#draft.typed[group], changes);
    const standing = Object.entries(this.errors[group]).filter(([name]) => !(name in changes));
    if (standing.length < Object.keys(this.errors[group]).length)
      this.errors = { ...this.errors, [group]: Object.fromEntries(standing) };
    this.#save();
    if (committed) this.commit();
    this.host.changed();
  }

  setSeparate(separate: boolean): void {
    this.#draft.separate = separate;
    // The shop's copy of a shared address is no start for a different one.
    if (separate && this.values.billing.address_1 === this.values.shipping.address_1) {
      const blank = Object.fromEntries(ADDRESS_FIELDS.map((name) => [name, '']));
      this.change('billing', { ...blank, country: this.values.shipping.country }, false);
    }
    this.#save();
    this.commit();
    this.host.changed();
  }

  /** Tells the shop of what can change the total. Names and the like wait until it is the `last` chance. */
  commit(last = false): void {
    this.#followCountries();
    const { billing, shipping } = this.gather();
    const key = JSON.stringify(
      [billing, shipping],
      last ? undefined : [...PLACED, 'country', 'city', 'address_1'],
    );
    if (key !== this.#sentAddresses) this.#sendAddresses();
    this.#sentAddresses = key;
    this.#sendExtras();
  }

  /** Shows problems beside those of the fields that are `visible`, and returns the rest. */
  object(problems: FormProblem[], visible: ByGroup<FieldValues>): string[] {
    const shown = byGroup((group) => this.fields[group].filter(({ name }) => name in visible[group]));
    const { errors, rest } = sortProblems(problems, shown, this.shape.shared);
    this.errors = errors;
    return rest;
  }

  /** The order for the values that are on show. */
  orderForm(visible: ByGroup<FieldValues>, total: Money, attribute: boolean): OrderForm {
    const { billing, shipping, contact, order, note, account, extras } = this.gather(visible);
    const { password } = visible.account;
    return {
      billing,
      shipping: this.details.cart.needsShipping ? shipping : undefined,
      additional: { ...contact, ...order },
      note,
      account: account ? { password: password ? String(password) : undefined } : undefined,
      extensions: { ...(attribute && attribution()), ...(this.setup.countries && pluginExtensions(extras)) },
      total,
    };
  }

  /** Forgets what was typed. */
  finish(): void {
    this.#store.clear();
  }
}

export const createSync = (shop: Shop, changed: () => void): CartSync =>
  new CartSync(connectionOf(shop), changed);
