import { translator } from '../i18n/translate.ts';

export const english = {
  stockIn: 'In stock',
  stockLow: 'Only {count} left',
  stockBackorder: 'On backorder: ships when it arrives',
};

export const t = translator(english);
