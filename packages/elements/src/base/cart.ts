import { getCart, type CartStore, type Shop } from '@tillkit/core';
import { engineOf, perShop } from '@tillkit/core/internal';
import { emit } from './events.ts';

/** A shop's cart, with what happens to it in the background passed on as events on the document. */
export const cartOf: (shop: Shop) => CartStore = perShop('cart events', (shop) => {
  engineOf(shop).listeners.add((news) => {
    if (news.type === 'change') emit(document, 'till-cart-change', { shop, cart: news.cart });
    else if (news.type === 'add') emit(document, 'till-cart-add', { shop, ...news.gain });
    else emit(document, 'till-error', { shop, error: news.error });
  });
  return getCart(shop);
});
