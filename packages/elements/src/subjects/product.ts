export { TillProduct } from '../product/product.ts';
