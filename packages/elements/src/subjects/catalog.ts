export { TillProductFilters } from '../product-filters/product-filters.ts';
export { TillProductGrid } from '../product-grid/product-grid.ts';
export { TillProductSearch } from '../product-search/product-search.ts';
