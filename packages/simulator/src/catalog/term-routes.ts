import { shopData } from '../data.ts';
import { ApiError } from '../http/errors.ts';
import type { Params } from '../http/params.ts';
import type { Reply, Routes } from '../http/router.ts';
import { sum } from '../money.ts';
import type { Visit } from '../visit.ts';
import type { Product, Term } from './product.ts';
import { termsOf } from './query.ts';

const productsWith = ({ shop }: Visit, taxonomy: string, term: Term): Product[] =>
  shop.catalog.all().filter((product) => termsOf(product, taxonomy).includes(term));

function termsJson(visit: Visit, taxonomy: string) {
  return visit.shop.catalog.terms(taxonomy).map((term) => {
    const products = productsWith(visit, taxonomy, term);
    return {
      id: term.id,
      name: term.name,
      slug: term.slug,
      description: '',
      parent: 0,
      count: products.length,
      ...(taxonomy === 'product_cat' && {
        image: null,
        review_count: sum(products.map(({ data }) => data.reviews?.length ?? 0)),
        permalink: visit.shop.links.category(term.slug),
      }),
    };
  });
}

function listTerms(visit: Visit, params: Params, taxonomy: string): Reply {
  const [include, exclude] = [params.ids('include'), params.ids('exclude')];
  const search = params.string('search')?.toLowerCase() ?? '';
  const hidesEmpty = params.boolean('hide_empty') ?? true;
  const parent = params.integer('parent') ?? 0;
  const terms = termsJson(visit, taxonomy)
    .filter(({ id }) => (include.length ? include.includes(id) : !exclude.includes(id)))
    .filter((term) => term.name.toLowerCase().includes(search) && term.parent === parent)
    .filter(({ count }) => count > 0 || !hidesEmpty);
  if (params.string('orderby') === 'count') terms.sort((a, b) => a.count - b.count);
  if (params.choice('order', ['asc', 'desc']) === 'desc') terms.reverse();

  const perPage = params.integer('per_page', 0, 100);
  if (!perPage) return { body: terms };
  const start = ((params.integer('page', 1) ?? 1) - 1) * perPage;
  return {
    headers: { 'X-WP-Total': terms.length, 'X-WP-TotalPages': Math.ceil(terms.length / perPage) },
    body: terms.slice(start, start + perPage),
  };
}

function attributesJson({ shop }: Visit) {
  return shopData.attributes.map(({ slug, label }, index) => ({
    id: index + 1,
    name: label,
    taxonomy: `pa_${slug}`,
    type: 'select',
    order: 'menu_order',
    has_archives: false,
    count: shop.catalog.terms(`pa_${slug}`).length,
  }));
}

function findById<Item extends { id: number }>(items: Item[], params: Params, code: string): Item {
  const item = items.find(({ id }) => String(id) === params.string('id'));
  if (!item) throw new ApiError(404, code, 'The shop has nothing with that id.');
  return item;
}

export const termRoutes: Routes = {
  'GET /products/categories': (visit, params) => listTerms(visit, params, 'product_cat'),
  'GET /products/categories/:id': (visit, params) => ({
    body: findById(termsJson(visit, 'product_cat'), params, 'woocommerce_rest_category_invalid_id'),
  }),
  'GET /products/tags': (visit, params) => listTerms(visit, params, 'product_tag'),
  'GET /products/brands': (visit, params) => listTerms(visit, params, 'product_brand'),
  'GET /products/attributes': (visit) => ({ body: attributesJson(visit) }),
  'GET /products/attributes/:id': (visit, params) => ({
    body: findById(attributesJson(visit), params, 'woocommerce_rest_attribute_invalid_id'),
  }),
  'GET /products/attributes/:id/terms': (visit, params) => {
    const { taxonomy } = findById(attributesJson(visit), params, 'woocommerce_rest_taxonomy_invalid');
    return listTerms(visit, params, taxonomy);
  },
};
