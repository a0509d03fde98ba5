import { translator } from '../i18n/translate.ts';

export const english = {
  freeShippingFrom: 'Free shipping on orders from {amount}',
  freeShippingRemaining: 'Add {amount} more for free shipping',
  freeShippingReached: 'Your order qualifies for free shipping',
};

export const t = translator(english);
