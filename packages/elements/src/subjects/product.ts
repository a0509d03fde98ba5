export { TillDescription } from '../description/description.ts';
export { TillGallery } from '../gallery/gallery.ts';
export { TillGroupedProducts } from '../grouped-products/grouped-products.ts';
export { TillProduct } from '../product/product.ts';
export { TillRating } from '../rating/rating.ts';
export { TillReviews } from '../reviews/reviews.ts';
export { TillStock } from '../stock/stock.ts';
export { TillTitle } from '../title/title.ts';
