import { perShop, type Connection } from '../shop/shop.ts';
import { stored } from '../shop/storage.ts';
import { call, STORE, type Call, type Reply } from './http.ts';

/** Who the shopper is to the shop: cookies and a nonce on its own origin, a Cart-Token elsewhere. */
export interface Session {
  usesToken: boolean;
  token(): string | undefined;
  /** The headers that identify the shopper. Each request inside a batch needs them too. */
  headers(): Record<string, string>;
  /** Calls a Store API route as the shopper, and keeps the nonce or token that comes back. */
  call(route: string, options?: Call): Promise<Reply>;
  /** The cookie that the shop sets for a filled cart, or ''. Its value misses most Store API changes. */
  hint(): string;
  /** False once a token could not be stored. */
  lasting: boolean;
}

function createSession(shop: Connection): Session {
  const usesToken = shop.foreign || !navigator.cookieEnabled;
  const storage = stored<{ token: string }>(`v1:session:${shop.url}`);
  // Only ever taken from a reply: one printed into a page goes stale in a cache.
  let nonce = '';

  const session: Session = {
    usesToken,
    lasting: true,
    token() {
      const { token } = storage.read();
      return usesToken && typeof token === 'string' && /^[\w.-]+$/.test(token) ? token : undefined;
    },
    headers() {
      const token = session.token();
      return { ...(token && { 'Cart-Token': token }), ...(nonce && { Nonce: nonce }) };
    },
    async call(route, options) {
      const reply = await call(shop, STORE + route, {
        ...options,
        headers: { ...session.headers(), ...options?.headers },
      });
      const token = reply.headers.get('Cart-Token');
      if (!usesToken) nonce = reply.headers.get('Nonce') ?? nonce;
      else if (token) session.lasting = storage.write({ token });
      return reply;
    },
    hint: () => (usesToken ? '' : (/woocommerce_cart_hash=(\w{2,})/.exec(document.cookie)?.[1] ?? '')),
  };
  return session;
}

export const sessionOf = perShop('session', createSession);
