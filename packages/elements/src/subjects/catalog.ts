export { TillProductGrid } from '../product-grid/product-grid.ts';
