import { TaskError } from './run.ts';

export interface TestShop {
  /** Without a trailing slash. */
  url: string;
  wordpress: string;
  woocommerce: string;
  php: string;
}

const TIMEOUT_MS = 20_000;

/** The address of a REST route, in the form that works whatever the shop's permalinks. */
export function routeUrl(shopUrl: string, route: string): string {
  return `${shopUrl}/?rest_route=/${route}`;
}

/** Reads WOO_URL as people type it: with or without `/wp-json` or a trailing slash. */
export function readShopUrl(typed: string): string {
  const url = typed.trim().replace(/(\/wp-json)?\/*$/, '');
  if (/^https?:\/\//i.test(url) && URL.canParse(url)) return url;
  throw new TaskError(`WOO_URL must be an address that starts with http:// or https://, not "${typed}".`);
}

/** Describes the shop at `typed`, and throws unless it says that it is the test shop. */
export async function requireTestShop(typed: string | undefined): Promise<TestShop> {
  if (!typed) throw new TaskError('Set WOO_URL to the address of a test shop: see docs/testing.md.');
  const url = readShopUrl(typed);
  const response = await fetch(routeUrl(url, 'test-shop/v1/info'), {
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(() => {
    throw new TaskError(`${url} did not answer. Is the shop running?`);
  });
  const info = await response.json().catch(() => undefined);
  if (response.ok && info?.test_shop === true) return { ...info, url };
  throw new TaskError(
    `${url} is not the Tillkit test shop: test-shop/v1/info answered ${response.status} without its marker.\n` +
      'Live tests change stock and create customers and orders, so nothing was run. See docs/testing.md.',
  );
}

/** POSTs to one of the test shop's own routes. */
export async function callTestShop<Reply>(shopUrl: string, route: string, body: object = {}): Promise<Reply> {
  const response = await fetch(routeUrl(shopUrl, `test-shop/v1/${route}`), {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (response.ok) return response.json();
  throw new TaskError(`test-shop/v1/${route} answered ${response.status}: ${await response.text()}`);
}
