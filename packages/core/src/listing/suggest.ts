import { connectionOf, type Shop } from '../shop/shop.ts';
import { fetchPage } from '../woo/listing-api.ts';
import type { Results } from './types.ts';

/** The best-selling matches for a text. */
export const suggest = (shop: Shop, search: string, limit: number): Promise<Results> =>
  fetchPage(connectionOf(shop), { search, sort: 'popularity' }, 1, limit);
