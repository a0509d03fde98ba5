import { ApiError } from '../http/errors.ts';
import { paginate, type Routes } from '../http/router.ts';
import { slugify } from '../text.ts';
import { collectionData } from './collection-data.ts';
import { productJson } from './product-json.ts';
import { findProducts, sortProducts } from './query.ts';
import { listReviews } from './reviews.ts';

export const productRoutes: Routes = {
  'GET /products': (visit, params) =>
    paginate(sortProducts(findProducts(visit, params), params), params, (product) =>
      productJson(visit, product),
    ),

  'GET /products/collection-data': (visit, params) => ({ body: collectionData(visit, params) }),

  'GET /products/reviews': listReviews,

  'GET /products/:idOrSlug': (visit, params) => {
    const wanted = params.string('idOrSlug') ?? '';
    const isId = /^\d+$/.test(wanted);
    const product = visit.shop.catalog
      .all()
      .find(({ id, slug }) => (isId ? id === Number(wanted) : slug === slugify(wanted)));
    if (!product) {
      const code = isId ? 'woocommerce_rest_product_invalid_id' : 'woocommerce_rest_product_invalid_slug';
      throw new ApiError(404, code, 'The shop has no such product.');
    }
    return { body: productJson(visit, product) };
  },
};
