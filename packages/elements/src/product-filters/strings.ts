import { translator } from '../i18n/translate.ts';

export const english = {
  filters: 'Filters',
  activeFilters: 'Active filters',
  noFilters: 'None chosen',
  clearFilters: 'Clear all',
  removeFilter: 'Remove filter: {name}',
  'facet.category': 'Category',
  'facet.price': 'Price',
  'facet.stock': 'Availability',
  'facet.in-stock': 'In stock',
  'facet.backorder': 'On backorder',
  'facet.sold-out': 'Sold out',
  facetOption: { one: '{name}, {count} product', other: '{name}, {count} products' },
  moreOptions: 'Show {count} more',
  fewerOptions: 'Show fewer',
  lowestPrice: 'Lowest price',
  highestPrice: 'Highest price',
  priceFrom: 'From {price}',
  priceUpTo: 'Up to {price}',
  priceUnreadable: 'Enter a price in figures, such as 25.',
  searchChip: '“{text}”',
};

export const t = translator(english);
