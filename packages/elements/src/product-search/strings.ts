import { translator } from '../i18n/translate.ts';

export const english = {
  searchProducts: 'Search products',
  suggestions: 'Suggestions',
  suggestionCount: { one: '{count} suggestion', other: '{count} suggestions' },
  searching: 'Searching…',
  nothingFound: 'Nothing found for “{text}”',
  seeResults: { one: 'See {count} result', other: 'See all {count} results' },
};

export const t = translator(english);
