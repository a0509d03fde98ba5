import type { CartLine } from '../cart/types.ts';
import { getProduct } from '../catalog/products.ts';
import type { Shop } from '../shop/shop.ts';
import { sourceOf } from './read-product.ts';
import { toText } from './text.ts';

/** The cart curls the quotes and dashes of a name, and the product does not. */
const letters = (text: string): string => toText(text).replace(/[^\p{L}\p{N}.,+]|[x×]/gu, '');

/** A line names its options but not their slugs, which an "Any" variation needs. Its parent has them. */
export async function attributesOf(shop: Shop, line: CartLine): Promise<Record<string, string>> {
  const { parentId } = await getProduct(shop, line.id);
  const attributes = sourceOf(await getProduct(shop, parentId ?? line.id))?.attributes ?? [];
  return Object.fromEntries(
    attributes.flatMap(({ name, taxonomy, terms }) => {
      const value = line.options.find(({ label }) => label === toText(name))?.value ?? '';
      const term =
        terms?.find((candidate) => toText(candidate.name) === value) ??
        terms?.find((candidate) => letters(candidate.name) === letters(value));
      return value && term ? [[taxonomy ?? name, term.slug]] : [];
    }),
  );
}
