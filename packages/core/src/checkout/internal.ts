/** What the elements need of the checkout. Not public: any release may change it. */
export { fetchSetup } from '../woo/checkout-setup.ts';
export { Checkout, createSync } from './checkout.ts';
export type { Wording } from './layout.ts';
export { allCountries } from './sources.ts';
export type { CartSync } from './sync.ts';
export { byGroup, GROUPS } from './types.ts';
export type { Group, Parcel } from './types.ts';
