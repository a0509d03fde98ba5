import { blankAddresses, type Addresses } from './cart/addresses.ts';
import { SESSION_SECONDS } from './credentials.ts';
import { randomHex } from './text.ts';
import type { Visit } from './visit.ts';

const SESSION_COOKIE = 'wp_woocommerce_session_simulated';

export interface Line {
  key: string;
  /** The product, or the variation. */
  id: number;
  quantity: number;
  /** Option slugs by attribute key. */
  variation: Record<string, string>;
  /** The values of the plugin's options. */
  options?: { label: string; text: string }[];
}

export interface SessionData {
  lines: Line[];
  coupons: string[];
  /** Absent until the shopper gives an address. */
  addresses?: Addresses;
  /** The chosen rate, and the rates it was chosen from. */
  shipping?: { chosen: string; offered: string };
  checkout?: { paymentMethod?: string; note?: string; fields?: Record<string, unknown> };
  /** Errors that stay with the cart until one of the shop's pages has shown them. */
  notices?: string[];
  clonedFrom?: string;
}

const isGuest = (sessionId: string): boolean => sessionId.startsWith('t_');
const newGuestId = (): string => `t_${randomHex().slice(0, 30)}`;

/**
 * A shopper's session as one request sees it. It is copied when the request starts and written back whole,
 * with no lock, so that of two overlapping requests the later one wipes out the earlier.
 */
export class Session {
  readonly id: string;
  readonly data: SessionData;
  readonly #visit: Visit;
  readonly #asRead: string;
  /** A guest with neither cookie nor token cannot come back, so nothing is stored for them. */
  #isKept: boolean;

  constructor(visit: Visit, url: URL) {
    this.#visit = visit;
    const cookieId = visit.cookies.get(SESSION_COOKIE);
    const id = visit.tokenOwner ?? this.#cloneFromToken(url, cookieId) ?? this.#idFromCookie(cookieId);
    this.id = id ?? newGuestId();
    this.#isKept = id !== undefined;
    this.data = structuredClone(visit.shop.sessions.get(this.id)) ?? { lines: [], coupons: [] };
    this.#asRead = JSON.stringify(this.data);
  }

  get addresses(): Addresses {
    return this.data.addresses ?? blankAddresses(this.#visit.money.base);
  }

  /** Gives the visitor the session cookie, unless a token already names the session. */
  keep(): void {
    this.#isKept = true;
    if (this.#visit.tokenOwner === undefined) this.#setCookie(this.id);
  }

  save(): void {
    const hasChanged = JSON.stringify(this.data) !== this.#asRead;
    if (this.#isKept && hasChanged) this.#visit.shop.sessions.set(this.id, this.data);
  }

  /** `?session=<token>` starts a copy of a guest's session, less the addresses, once per token and cookie. */
  #cloneFromToken(url: URL, cookieId: string | undefined): string | undefined {
    const { shop, userId } = this.#visit;
    const sourceId = shop.credentials.tokenOwner(url.searchParams.get('session'));
    const source = sourceId !== undefined && isGuest(sourceId) && shop.sessions.get(sourceId);
    if (!source || cookieId === sourceId) return undefined;
    if (cookieId && shop.sessions.get(cookieId)?.clonedFrom === sourceId) return undefined;
    const id = userId ? String(userId) : newGuestId();
    shop.sessions.set(id, { ...structuredClone(source), addresses: undefined, clonedFrom: sourceId });
    this.#setCookie(id);
    return id;
  }

  /** A guest's session moves to the customer on the first request after signing in. */
  #idFromCookie(cookieId: string | undefined): string | undefined {
    const { shop, userId } = this.#visit;
    const guestId = cookieId && isGuest(cookieId) ? cookieId : undefined;
    if (!userId) return guestId;
    const id = String(userId);
    if (guestId) {
      const guestData = shop.sessions.get(guestId);
      if (guestData) shop.sessions.set(id, guestData);
      shop.sessions.delete(guestId);
      this.#setCookie(id);
    }
    return id;
  }

  #setCookie(id: string): void {
    this.#visit.cookies.set(SESSION_COOKIE, id, { maxAge: SESSION_SECONDS, httpOnly: true });
  }
}
