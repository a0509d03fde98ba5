import { translator } from '../i18n/translate.ts';

export const english = {
  stars: 'Rated {rating} out of 5',
  reviewCount: { one: '{count} review', other: '{count} reviews' },
};

export const t = translator(english);
