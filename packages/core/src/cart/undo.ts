import type { Shop } from '../shop/shop.ts';
import { attributesOf } from '../woo/restore.ts';
import type { CartAddition, CartLine } from './types.ts';

/** What an extension put on a line cannot be sent back, and half a line is worse than none. */
export const canRestore = (line: CartLine): boolean => !line.details.length;

/** The addition that brings a removed line back. */
export async function restoration(shop: Shop, line: CartLine): Promise<CartAddition> {
  const { id, quantity, name, price, image, options } = line;
  const attributes = options.length ? await attributesOf(shop, line) : undefined;
  return { id, quantity, attributes, preview: { name, price, image, options } };
}
