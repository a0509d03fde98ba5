import { ApiError } from '../http/errors.ts';
import type { Params } from '../http/params.ts';
import { toMinor } from '../money.ts';
import { asStored, slugify } from '../text.ts';
import type { Visit } from '../visit.ts';
import {
  averageRating,
  highestPrice,
  isOnSale,
  lowestPrice,
  stockStatus,
  title,
  type Product,
  type Term,
} from './product.ts';

type Filter = (product: Product) => boolean;

export const stockStatuses = ['instock', 'outofstock', 'onbackorder'] as const;
const operators = ['in', 'not_in', 'and'] as const;

export function termsOf(product: Product, taxonomy: string): Term[] {
  if (taxonomy === 'product_cat') return product.categories;
  return product.attributes.find((attribute) => attribute.taxonomy === taxonomy)?.terms ?? [];
}

/** The products that pass every filter in the request, oldest first. */
export function findProducts(visit: Visit, params: Params): Product[] {
  const filters = [...identityFilters(visit, params), ...termFilters(params), ...stateFilters(visit, params)];
  return visit.shop.catalog.all().filter((product) => filters.every((passes) => passes(product)));
}

const isListedOnSale = (product: Product): boolean => product.type !== 'grouped' && isOnSale(product);

/** `on_sale` adds to `include` rather than narrowing it, and each included id takes the place of one on sale. */
function includedIds(visit: Visit, params: Params): number[] {
  const include = params.ids('include');
  if (!params.boolean('on_sale')) return include;
  const onSale = visit.shop.catalog.all().filter(isListedOnSale);
  return [...include, ...onSale.slice(include.length).map(({ id }) => id), 0];
}

/** A real shop draws them by lot. Either way there are no more than fit on one page. */
function relatedTo(visit: Visit, id: number, params: Params): Product[] {
  const { catalog } = visit.shop;
  const model = catalog.get(id);
  if (!model || model.data.visibility === 'hidden' || model.data.visibility === 'search')
    throw new ApiError(404, 'woocommerce_rest_product_not_found', 'The shop lists no such product.');
  return catalog
    .all()
    .filter((product) => product !== model && !product.parent && product.data.visibility !== 'hidden')
    .filter((product) => product.categories.some((term) => model.categories.includes(term)))
    .slice(0, params.integer('per_page') ?? 10);
}

function* identityFilters(visit: Visit, params: Params): Generator<Filter> {
  const type = params.choice('type', ['simple', 'grouped', 'external', 'variable', 'variation']);
  const skus = params.strings('sku').map((sku) => sku.toLowerCase());
  const slugs = params.strings('slug').map(slugify);
  if (type) yield (product) => product.type === type;
  else if (!slugs.length) yield (product) => !product.parent;
  // Variations show their parent's SKU, but have none of their own to be found by.
  if (skus.length) yield ({ parent, data }) => !parent && skus.includes(data.sku.toLowerCase());
  if (slugs.length) yield ({ slug }) => slugs.includes(slug);

  const [include, exclude] = [includedIds(visit, params), params.ids('exclude')];
  if (include.length) yield ({ id }) => include.includes(id);
  else yield ({ id }) => !exclude.includes(id);

  const [parents, otherParents] = [params.ids('parent'), params.ids('parent_exclude')];
  if (parents.length) yield ({ parent }) => parents.includes(parent?.id ?? 0);
  else yield ({ parent }) => !otherParents.includes(parent?.id ?? 0);

  const search = params.string('search')?.trim().toLowerCase();
  if (search) {
    yield (product) =>
      [asStored(title(product)), product.data.sku].some((text) => text.toLowerCase().includes(search));
  }

  const relatedId = params.integer('related');
  if (relatedId) {
    const related = relatedTo(visit, relatedId, params);
    yield (product) => related.includes(product);
  }
}

function termFilter(taxonomy: string, wanted: string[], operator: (typeof operators)[number] = 'in'): Filter {
  return (product) => {
    const has = (idOrSlug: string): boolean =>
      termsOf(product, taxonomy).some(
        ({ id, slug }) => String(id) === idOrSlug || slug === slugify(idOrSlug),
      );
    return operator === 'and' ? wanted.every(has) : wanted.some(has) === (operator === 'in');
  };
}

function* termFilters(params: Params): Generator<Filter> {
  for (const [name, taxonomy] of Object.entries({
    category: 'product_cat',
    tag: 'product_tag',
    brand: 'product_brand',
  })) {
    const wanted = params.strings(name);
    const operator = params.choice(`${name}_operator`, operators);
    if (wanted.length) yield termFilter(taxonomy, wanted, operator);
  }

  const byAttribute = params.records('attributes').flatMap((filter) => {
    const wanted = filter.strings(filter.has('term_id') ? 'term_id' : 'slug');
    const taxonomy = filter.string('attribute');
    return taxonomy && wanted.length
      ? [termFilter(taxonomy, wanted, filter.choice('operator', operators))]
      : [];
  });
  const needsAll = params.choice('attribute_relation', ['in', 'and']) !== 'in';
  if (needsAll) yield* byAttribute;
  else if (byAttribute.length) yield (product) => byAttribute.some((passes) => passes(product));
}

function* stateFilters({ money }: Visit, params: Params): Generator<Filter> {
  const featured = params.boolean('featured');
  if (featured !== undefined) yield ({ data }) => (data.featured ?? false) === featured;

  if (params.boolean('on_sale') === false) yield (product) => !isListedOnSale(product);

  const [minimum, maximum] = [Number(params.string('min_price')), Number(params.string('max_price'))];
  if (minimum) yield (product) => toMinor(highestPrice(product), money) >= minimum;
  if (maximum) yield (product) => toMinor(lowestPrice(product), money) <= maximum;

  const statuses = params.choices('stock_status', stockStatuses);
  if (statuses.length) yield (product) => statuses.includes(stockStatus(product));

  const ratings = params.ids('rating');
  if (ratings.length) yield (product) => ratings.includes(Math.round(averageRating(product)));

  const wanted = params.choice('catalog_visibility', ['any', 'visible', 'catalog', 'search', 'hidden']);
  if (wanted && wanted !== 'any') {
    yield ({ data: { visibility = 'visible' } }) =>
      wanted === 'visible'
        ? visibility !== 'hidden'
        : visibility === wanted || (visibility === 'visible' && wanted !== 'hidden');
  }
}

const orderings = [
  'date',
  'modified',
  'id',
  'include',
  'title',
  'slug',
  'price',
  'popularity',
  'rating',
  'menu_order',
  'comment_count',
] as const;

/** Takes the products oldest first. */
export function sortProducts(products: Product[], params: Params): Product[] {
  const ordering = params.choice('orderby', orderings) ?? 'date';
  const direction = params.choice('order', ['asc', 'desc']) === 'asc' ? 1 : -1;
  const include = params.ids('include');
  type Compare = (a: Product, b: Product) => number;
  const by = (measure: (product: Product) => number, sign = direction): Compare => {
    return (a, b) => sign * (measure(a) - measure(b) || a.id - b.id);
  };
  const byText = (text: (product: Product) => string): Compare => {
    return (a, b) => direction * text(a).localeCompare(text(b), 'en');
  };
  const byAge = by((product) => products.indexOf(product));
  const byId = by(({ id }) => id);
  const comparisons: Record<typeof ordering, Compare> = {
    date: byAge,
    modified: byAge,
    id: byId,
    include: by(({ id }) => include.indexOf(id), 1),
    title: byText(title),
    slug: byText(({ slug }) => slug),
    price: by(direction > 0 ? lowestPrice : highestPrice),
    // The best come first, whatever order is asked for.
    popularity: by(({ sales }) => sales, -1),
    rating: by(averageRating, -1),
    menu_order: (a, b) => (a.parent ? byId : byText(title))(a, b),
    comment_count: by(({ data }) => data.reviews?.length ?? 0),
  };
  return products.toSorted(comparisons[ordering]);
}
