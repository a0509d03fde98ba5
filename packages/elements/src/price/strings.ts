import { translator } from '../i18n/translate.ts';

export const english = {
  priceWas: 'Was',
  priceNow: 'Now',
  priceRange: '{from} – {to}',
  noPrice: 'Price on request',
};

export const t = translator(english);
