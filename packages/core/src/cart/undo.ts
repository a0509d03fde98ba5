import type { Shop } from '../shop/shop.ts';
import { attributesOf } from '../woo/restore.ts';
import type { CartAddition, CartLine } from './types.ts';

/** The addition that brings a removed line back. */
export async function restoration(shop: Shop, line: CartLine): Promise<CartAddition> {
  const { id, quantity, name, price, image, options } = line;
  const attributes = options.length ? await attributesOf(shop, line) : undefined;
  return { id, quantity, attributes, preview: { name, price, image, options } };
}
