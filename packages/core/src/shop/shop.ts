import { atom, type WritableAtom } from 'nanostores';
import { shared } from '../shared.ts';
import type { Currency } from '../values/money.ts';
import { discoverAddress, readAddress } from '../woo/address.ts';

/** A WooCommerce site. Get one from `getShop` and pass it to `getCart` or `getProduct`. */
export interface Shop {
  /** The site's home address, with a closing slash. */
  readonly url: string;
}

export interface ShopOptions {
  /** Stands in for the global `fetch`: for a simulator, or a server that adds headers. */
  fetch?: typeof fetch;
  /** Milliseconds to wait for a reply. The default is 30,000. */
  timeout?: number;
}

/** What core knows of a shop besides its address. */
export interface Connection extends Shop, ShopOptions {
  /** The REST root. Until `reached`, it may be a guess. */
  root: string;
  reached?: boolean;
  /** True when the page is not on the shop's origin, so that the shop's cookies are out of reach. */
  foreign: boolean;
  /** Known once any price has arrived. */
  $currency: WritableAtom<Currency | undefined>;
}

export const connectionOf = (shop: Shop): Connection => shop as Connection;

/**
 * The shop at `url`, or the page's own shop when there is none. The same address gives the same shop.
 * @throws RangeError when the address cannot be read.
 */
export function getShop(url?: string, options?: ShopOptions): Shop {
  const address = url ? readAddress(url) : discoverAddress();
  const shop = shared<Connection>(`shop ${address.url}`, () => ({
    ...address,
    foreign: typeof location === 'undefined' || new URL(address.url).origin !== location.origin,
    $currency: atom(),
  }));
  return Object.assign(shop, options);
}

/** Makes `create` run once per shop: each subject (cart, catalog...) keeps its state this way. */
export const perShop =
  <Value>(subject: string, create: (shop: Connection) => Value) =>
  (shop: Shop = getShop()): Value =>
    shared(`${subject} ${shop.url}`, () => create(connectionOf(shop)));

/** Stands in where an address could not be read. Every request fails, so nothing goes to the wrong shop. */
export const noShop = (): Shop =>
  Object.assign(getShop('https://no-shop.invalid'), {
    reached: true,
    fetch: () => Promise.reject(new TypeError()),
  });
