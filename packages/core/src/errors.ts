/** What a shopper is told for each kind of failure, where the shop gave no words of its own. */
export const errorMessages = {
  offline: 'You are offline. Reconnect and try again.',
  network: 'We could not reach the shop. Please try again.',
  timeout: 'The shop is taking too long. Please try again.',
  'rate-limit': 'The shop is busy. Wait a moment and try again.',
  'bad-reply': 'The shop had a problem. Please try again.',
  origin: 'This page is not connected to the shop. Please visit the shop itself.',
  session: 'Your visit has timed out. Reload the page and try again.',
  unconfirmed: 'We could not confirm that. Check your cart before you try again.',
  storage: 'Your browser blocks site data, so your cart lasts only while this page is open.',
  'not-found': 'This product is not available.',
  'sold-out': 'This product is sold out.',
  refused: 'The shop did not accept that.',
};

export type TillErrorCode = keyof typeof errorMessages;

export interface TillErrorDetails {
  /** The shop's own explanation, as plain text in the shop's language. */
  shopMessage?: string;
  /** The shop's own code, such as `woocommerce_rest_cart_coupon_error`. */
  shopCode?: string;
  /** Seconds to wait, where a rate limit names them. */
  retryAfter?: number;
  cause?: unknown;
}

/** Every failure in Tillkit. Branch on `code`; `message` is fit to show to a shopper. */
export class TillError extends Error {
  override name = 'TillError';
  declare readonly shopMessage?: string;
  declare readonly shopCode?: string;
  declare readonly retryAfter?: number;

  constructor(
    readonly code: TillErrorCode,
    details: TillErrorDetails = {},
  ) {
    super(details.shopMessage || errorMessages[code]);
    Object.assign(this, details);
  }
}

/** Goes by name, not class, because the error may come from a second copy of the script. */
export const toTillError = (cause: unknown): TillError =>
  (cause as Error | undefined)?.name === 'TillError'
    ? (cause as TillError)
    : new TillError('bad-reply', { cause });

/** True when the request may have been carried out although no usable reply came. */
export const isUncertain = ({ code }: TillError): boolean =>
  ['network', 'timeout', 'bad-reply'].includes(code);
