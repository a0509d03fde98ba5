import { keyOf, readReference } from '../catalog/reference.ts';
import type { Product } from '../catalog/types.ts';
import type { Selection } from '../variations/selection.ts';

/** The choice, under the names that WooCommerce's own product form posts. */
export function formFields({ parent, attributes, $state }: Selection): [name: string, value: string][] {
  const { choice, id = 0 } = $state.get();
  return [
    ...attributes.map(({ field }, index): [string, string] => [field, choice[index]?.value ?? '']),
    ['product_id', String(parent.id)],
    ['variation_id', String(id)],
  ];
}

/** Whether a page is about this product (true), about another one (false), or about none in particular. */
export function isPageOf(page: Document, product: Product): boolean | undefined {
  const id = product.parentId ?? product.id;
  const { classList } = page.body;
  if (classList.contains('single-product')) return classList.contains(`postid-${id}`);
  try {
    const { kind, value } = readReference(page.URL);
    const own = kind === 'id' ? id : readReference(product.url ?? product.slug).value;
    if (keyOf(kind, own) === value) return true;
  } catch {
    // The address has no last part that could be a slug.
  }
  const { pathname, searchParams } = new URL(page.URL);
  return searchParams.has('product') || /\/product\/[^/]/.test(pathname) ? false : undefined;
}
