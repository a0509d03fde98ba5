import { translator } from '../i18n/translate.ts';

export const english = {
  products: 'Products',
  productCount: { one: '{count} product', other: '{count} products' },
  resultsFor: { one: '{count} result for “{text}”', other: '{count} results for “{text}”' },
  noProducts: 'No products found',
  clearChoice: 'Show all products',
  sortBy: 'Sort by',
  'sort.default': 'Recommended',
  'sort.popularity': 'Best selling',
  'sort.rating': 'Best rated',
  'sort.newest': 'Newest',
  'sort.price': 'Lowest price',
  'sort.price-desc': 'Highest price',
  'sort.name': 'Name',
  pagination: 'Pages of products',
  pageNumber: 'Page {page}',
  pageOf: 'Page {page} of {pages}',
  previousPage: 'Previous page',
  nextPage: 'Next page',
  loadMore: 'Load more',
  shownOf: 'Showing {shown} of {total}',
};

export const t = translator(english);
