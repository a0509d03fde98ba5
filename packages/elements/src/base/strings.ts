import { translator } from '../i18n/translate.ts';

export const english = {
  addToCart: 'Add to cart',
  buyNow: 'Buy now',
  added: 'Added {name} to your cart.',
  soldOut: 'Sold out',
  unavailable: 'Unavailable',
  chooseOptions: 'Choose options',
  viewProduct: 'View product',
  tryAgain: 'Try again',
  cart: 'Cart',
  itemCount: { one: '{count} item', other: '{count} items' },
  cartButton: { one: 'Cart, {count} item', other: 'Cart, {count} items' },
};

export const t = translator(english);
