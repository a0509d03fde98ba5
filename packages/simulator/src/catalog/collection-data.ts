import { Params, type Values } from '../http/params.ts';
import { amountJson, currencyJson, toMinor } from '../money.ts';
import type { Visit } from '../visit.ts';
import { averageRating, highestPrice, lowestPrice, stockStatus, type Product } from './product.ts';
import { findProducts, stockStatuses, termsOf } from './query.ts';

/** The counts beside a catalog's filters. Each leaves its own filter out, so that the other choices stay visible. */
export function collectionData(visit: Visit, params: Params): Values {
  const matching = (changes: Record<string, unknown>): Product[] =>
    findProducts(visit, new Params({ ...params.values, ...changes }));

  const attributeCounts = params.records('calculate_attribute_counts').flatMap((request) => {
    const taxonomy = request.string('taxonomy') ?? '';
    const isAnd = request.choice('query_type', ['and', 'or']) === 'and';
    const attributes = params
      .records('attributes')
      .filter((filter) => isAnd || filter.string('attribute') !== taxonomy)
      .map(({ values }) => values);
    return countTerms(matching({ attributes }), taxonomy);
  });
  const taxonomies = params.strings('calculate_taxonomy_counts');

  return {
    price_range: params.boolean('calculate_price_range')
      ? priceRange(visit, matching({ min_price: null, max_price: null }))
      : null,
    attribute_counts: params.has('calculate_attribute_counts') ? attributeCounts : null,
    rating_counts: params.boolean('calculate_rating_counts')
      ? countRatings(matching({ rating: null }))
      : null,
    stock_status_counts: params.boolean('calculate_stock_status_counts')
      ? countStock(matching({ stock_status: null }))
      : null,
    taxonomy_counts: taxonomies.length
      ? taxonomies.flatMap((taxonomy) => countTerms(matching({}), taxonomy))
      : null,
  };
}

function priceRange({ money }: Visit, products: Product[]) {
  if (!products.length) return null;
  const amount = (price: number): string => amountJson(toMinor(price, money));
  return {
    min_price: amount(Math.min(...products.map(lowestPrice))),
    max_price: amount(Math.max(...products.map(highestPrice))),
    ...currencyJson(money),
  };
}

/** Each distinct number, in rising order, with how often it occurs. */
function tally(numbers: number[]): [number, number][] {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => a - b);
}

function countTerms(products: Product[], taxonomy: string) {
  const ids = products.flatMap((product) => termsOf(product, taxonomy)).map(({ id }) => id);
  return tally(ids).map(([term, count]) => ({ term, count }));
}

function countRatings(products: Product[]) {
  const ratings = products.map((product) => Math.round(averageRating(product))).filter(Boolean);
  return tally(ratings).map(([rating, count]) => ({ rating, count }));
}

/** These counts alone come as strings. */
function countStock(products: Product[]) {
  return stockStatuses.map((status) => ({
    status,
    count: String(products.filter((product) => stockStatus(product) === status).length),
  }));
}
