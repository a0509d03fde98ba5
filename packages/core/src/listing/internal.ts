export { searchPageOf } from '../woo/listing-api.ts';
export { readChoice, writeChoice } from './choice.ts';
export { loadFacets, type Facet, type FacetOption, type Facets } from './facets.ts';
export { createLatest, type Answer } from './latest.ts';
export { listKey, loadPage, loadUpTo, type Listing } from './listing.ts';
export { priceOf, readPrice, writePrice } from './price.ts';
export { suggest } from './suggest.ts';
export { SORTS, type Choice, type Results, type Sort, type Source, type Stock } from './types.ts';
