import { testGateways } from '../checkout/gateways.ts';
import { countries, countryName } from '../cart/countries.ts';
import { shopData } from '../data.ts';
import type { Routes } from '../http/router.ts';
import { pageIds } from '../links.ts';
import { describeCountry } from './address-forms.ts';
import { extrasConfig } from './extras.ts';
import { signUpConfig } from './sign-ups.ts';

const GATEWAYS = [
  ['bacs', 'Direct bank transfer', 'Pay from your bank, quoting the order number. We ship when it arrives.'],
  ['cheque', 'Check payments', 'Post us a check. We ship when it clears.'],
  ['cod', 'Cash on delivery', 'Pay the courier at your door.'],
] as const;

/** The plugin's `GET config` and `GET countries/XX`. They offer the countries whose address rules are known. */
export const configRoutes: Routes = {
  'GET /config': (visit) => ({
    body: {
      version: '0.1.0',
      urls: {
        cart: visit.shop.links.page('cart', pageIds.cart),
        checkout: visit.shop.links.page('checkout', pageIds.checkout),
        account: visit.shop.links.page('my-account', pageIds.checkout + 1),
        terms: null,
        privacy: null,
      },
      tax: { shop: 'excl', cart: 'excl' },
      free_shipping: { default: 100, countries: { US: 100 } },
      countries: {
        base: 'US',
        selling: Object.fromEntries(
          Object.keys(countries)
            .map((code) => [code, countryName(code)] as const)
            .sort(([, a], [, b]) => a.localeCompare(b)),
        ),
        shipping: null,
      },
      gateways: [
        ...GATEWAYS.map(([id, title, description]) => ({ id, title, description })),
        ...testGateways(visit),
      ],
      checkout: {
        guest: true,
        sign_up: false,
        generate_password: true,
        coupons: true,
        notes: true,
        ship_to: 'billing',
        fields: shopData.additional_fields.map((field) => ({
          required: false,
          hidden: false,
          options: [],
          attributes: {},
          ...field,
        })),
      },
      swatches: {},
      modules: { ...extrasConfig, ...signUpConfig },
    },
  }),
  'GET /countries/:code': (_visit, _params, { path }) => ({
    body: describeCountry((/([^/]+)\/?$/.exec(path)?.[1] ?? '').toUpperCase()),
  }),
};
