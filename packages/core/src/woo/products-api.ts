import type { Reference } from '../catalog/reference.ts';
import type { Product } from '../catalog/types.ts';
import type { Connection } from '../shop/shop.ts';
import type { Query } from './address.ts';
import { get, STORE } from './http.ts';
import { readProduct } from './read-product.ts';
import { readCurrency } from './read-values.ts';
import type { WireProduct } from './schemas.ts';

/** The most products that one request can return. */
export const PAGE_LIMIT = 100;

export function readProducts(shop: Connection, list: WireProduct[]): Product[] {
  if (list[0] && !shop.$currency.get()) shop.$currency.set(readCurrency(list[0].prices));
  return list.map((wire) => readProduct(wire, shop.url));
}

export const fetchProducts = (shop: Connection, query: Query): Promise<Product[]> =>
  get(shop, `${STORE}products`, { per_page: PAGE_LIMIT, ...query }, (list: WireProduct[]) =>
    readProducts(shop, list),
  );

/** Looks up at most `PAGE_LIMIT` references of one kind. Unknown ones are left out of the result. */
export async function findProducts(
  shop: Connection,
  kind: Reference['kind'],
  values: string[],
): Promise<Product[]> {
  if (kind !== 'id') return fetchProducts(shop, { [kind]: values.join() });
  const found = await fetchProducts(shop, { include: values.join() });
  // `include` drops variations unless they are asked for by type.
  const missing = values.filter((id) => !found.some((product) => product.id === Number(id)));
  return missing.length
    ? [...found, ...(await fetchProducts(shop, { include: missing.join(), type: 'variation' }))]
    : found;
}
