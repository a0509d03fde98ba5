import { translator } from '../i18n/translate.ts';

export const english = {
  sale: 'Sale',
  rated: {
    one: 'Rated {rating} out of 5 in {count} review',
    other: 'Rated {rating} out of 5 in {count} reviews',
  },
};

export const t = translator(english);
