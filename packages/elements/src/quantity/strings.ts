import { translator } from '../i18n/translate.ts';

export const english = {
  quantityOf: 'Quantity of {name}',
  decrease: 'Decrease quantity',
  increase: 'Increase quantity',
  quantityFitted: 'The nearest quantity available is {count}.',
};

export const t = translator(english);
