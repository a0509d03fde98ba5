import type { Connection } from '../shop/shop.ts';
import type { Currency, Money } from '../values/money.ts';
import { fetchProducts } from '../woo/products-api.ts';
import { poolOf } from './pool.ts';
import { priceOf } from './price.ts';
import { remember } from './remember.ts';
import { attributesOf, categoriesWithin, termsOf } from './terms.ts';
import { STOCKS, type Choice, type Criteria, type Source, type Term } from './types.ts';

const idsOf = (terms: Term[], slugs: string[] = []): number[] =>
  terms.filter(({ slug }) => slugs.includes(slug)).map(({ id }) => id);

async function chosenAttributes(shop: Connection, { picks }: Choice): Promise<Criteria['attributes']> {
  if (!Object.keys(picks).some((key) => key.startsWith('attr-'))) return undefined;
  const entries = await Promise.all(
    (await attributesOf(shop))
      .filter(({ key }) => picks[key])
      .map(async (each) => [each.taxonomy, idsOf(await termsOf(shop, each), picks[each.key])] as const),
  );
  return Object.fromEntries(entries.filter(([, ids]) => ids.length));
}

async function currencyFor(shop: Connection, { min, max }: Choice): Promise<Currency | undefined> {
  if ((min ?? max) !== undefined && !shop.$currency.get())
    await remember(shop, 'currency', () => fetchProducts(shop, { per_page: 1 }));
  return shop.$currency.get();
}

/** Lays a shopper's choice over the author's source. Slugs that the shop or the source lacks are left out. */
export async function criteriaOf(shop: Connection, source: Source, choice: Choice): Promise<Criteria> {
  const { category, stock } = choice.picks;
  const [pool, offered, attributes, currency] = await Promise.all([
    poolOf(shop, source),
    category ? categoriesWithin(shop, source) : [],
    chosenAttributes(shop, choice),
    currencyFor(shop, choice),
  ]);
  const categories = idsOf(offered, category).map(String);
  const price = (units?: number): Money | undefined =>
    units === undefined ? undefined : currency && priceOf(units, currency);
  return {
    categories: categories.length ? categories : source.categories,
    tags: source.tags,
    brands: source.brands,
    ids: pool?.map(({ id }) => id) ?? source.ids,
    onSale: !pool && source.onSale,
    featured: source.featured,
    search: source.search || choice.search,
    sort: choice.sort ?? source.sort,
    attributes,
    stock: stock && STOCKS.filter((each) => stock.includes(each)),
    min: price(choice.min)?.amount,
    max: price(choice.max)?.amount,
  };
}
