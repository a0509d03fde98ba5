import { TillError, toTillError } from '../errors.ts';
import { report } from '../shared.ts';
import type { Connection } from '../shop/shop.ts';
import { routeUrl } from './address.ts';
import type { Reply } from './http.ts';

/** A browser shows a refused origin as a bare network error. An opaque request tells the two apart. */
const answersAtAll = (shop: Connection): Promise<boolean> =>
  (shop.fetch ?? fetch)(routeUrl(shop.root, '', { _fields: 'name' }), {
    mode: 'no-cors',
    signal: AbortSignal.timeout(shop.timeout ?? 10_000),
  }).then(
    () => true,
    () => false,
  );

/** Tries a failed first read again, then under plain permalinks, and tells the author what to change. */
export async function retryFirstContact(
  shop: Connection,
  attempt: (root: string) => Promise<Reply>,
): Promise<Reply> {
  let failure = new TillError('network');
  for (const root of new Set([shop.root, `${shop.url}?rest_route=/`])) {
    try {
      const reply = await attempt(root);
      shop.root = root;
      return reply;
    } catch (error) {
      failure = toTillError(error);
    }
  }

  if (
    failure.code === 'network' &&
    shop.foreign &&
    typeof location !== 'undefined' &&
    (await answersAtAll(shop))
  ) {
    const { origin } = location;
    report(
      origin.startsWith('http')
        ? `${shop.url} does not allow pages on ${origin}. If that is the shop's address, add this to its ` +
            `functions.php: add_filter( 'allowed_http_origins', fn( $origins ) => [ ...$origins, '${origin}' ] );`
        : `A page opened from a file cannot use ${shop.url}. Serve the page over http(s).`,
    );
    throw new TillError('origin', { cause: failure });
  }
  report(
    `No WooCommerce shop answered at ${shop.url}. If the shop is elsewhere, add ` +
      'data-shop="https://shop.example" to the script, or wrap the tags in <till-shop url="...">.',
  );
  throw failure;
}
