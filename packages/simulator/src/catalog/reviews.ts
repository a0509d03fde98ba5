import type { Params } from '../http/params.ts';
import { paginate, type Reply } from '../http/router.ts';
import { typeset } from '../text.ts';
import type { Visit } from '../visit.ts';
import { imageJson } from './product-json.ts';

const WRITTEN_AT = '2026-01-15T09:00:00';
/** WordPress comes with one comment of its own. */
const FIRST_REVIEW_ID = 2;

export function listReviews({ shop: { catalog, links } }: Visit, params: Params): Reply {
  const [productIds, categoryIds] = [params.ids('product_id'), params.ids('category_id')];
  const ordering = params.choice('orderby', ['date', 'date_gmt', 'id', 'rating', 'product']);
  const direction = params.choice('order', ['asc', 'desc']) === 'asc' ? 1 : -1;

  const reviews = catalog
    .all()
    .filter(({ parent }) => !parent)
    .flatMap((product) => (product.data.reviews ?? []).map((rating) => ({ product, rating })))
    .map((review, index) => ({ ...review, id: FIRST_REVIEW_ID + index }))
    .filter(({ product }) => !productIds.length || productIds.includes(product.id))
    .filter(
      ({ product }) => !categoryIds.length || product.categories.some(({ id }) => categoryIds.includes(id)),
    )
    .sort((a, b) => direction * ((ordering === 'rating' && a.rating - b.rating) || a.id - b.id));

  return paginate(reviews, params, ({ id, product, rating }) => ({
    id,
    date_created: WRITTEN_AT,
    formatted_date_created: new Date(WRITTEN_AT).toLocaleDateString('en-US', { dateStyle: 'long' }),
    date_created_gmt: WRITTEN_AT,
    product_id: product.id,
    product_name: typeset(product.name),
    product_permalink: links.product(product.slug),
    product_image: product.pictures[0] ? imageJson(links, product.pictures[0]) : null,
    reviewer: 'Test review',
    review: `<p>${rating} stars.</p>\n`,
    rating,
    verified: false,
    reviewer_avatar_urls: {},
  }));
}
