import { nowInSeconds } from '../credentials.ts';
import { ApiError } from '../http/errors.ts';
import { errorReply, type Call, type Handler, type Reply } from '../http/router.ts';
import type { Visit } from '../visit.ts';
import { cartJson } from './cart-json.ts';
import { cartHash } from './hints.ts';
import { tidyLines } from './lines.ts';

/** Wraps a route that works on the cart: checks who is asking, and adds the session's headers to any reply. */
export function sessionRoute(handler: Handler, { guardsReads = false } = {}): Handler {
  return (visit, params, call) => {
    const { credentials } = visit.shop;
    let reply: Reply;
    try {
      tidyLines(visit);
      if (guardsReads || !['GET', 'HEAD'].includes(call.method)) checkNonce(visit, call);
      reply = handler(visit, params, call);
    } catch (error) {
      if (error instanceof ApiError && error.isBeforeRoute) throw error;
      if (error instanceof ApiError && error.status === 409) error.data.cart = cartJson(visit);
      reply = errorReply(error);
    }
    visit.hasLoadedCart = true;
    return {
      ...reply,
      headers: {
        ...nonceHeaders(visit),
        'Cart-Token': credentials.token(visit.session.id),
        'Cart-Hash': cartHash(visit),
        'Cache-Control': 'no-store',
      },
    };
  };
}

export function nonceHeaders({ shop, userId }: Visit): Reply['headers'] {
  return { Nonce: shop.credentials.nonce(userId), 'Nonce-Timestamp': nowInSeconds(), 'User-ID': userId };
}

function checkNonce({ shop: { credentials }, userId }: Visit, { headers }: Call): void {
  if (credentials.tokenOwner(headers.get('Cart-Token')) !== undefined) return;
  const nonce = headers.get('Nonce');
  if (!nonce)
    throw new ApiError(401, 'woocommerce_rest_missing_nonce', 'Send a Nonce or a Cart-Token header.');
  if (nonce !== credentials.nonce(userId)) {
    throw new ApiError(403, 'woocommerce_rest_invalid_nonce', `That nonce isn't current.`);
  }
}
