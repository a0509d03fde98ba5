import type { Product } from '@tillkit/core';
import { isPageOf } from '@tillkit/core/internal/variations';
import type { ProductElement } from '../base/product-element.ts';
import { closest } from '../base/surroundings.ts';

/** The `product` that the selector goes by, as it was typed. It may be an address that names options. */
export function typedProduct(selector: ProductElement): string {
  const provider = closest(selector, 'till-product,till-product-card') as ProductElement | undefined;
  return String(selector.product || provider?.product || '');
}

/** The page's address, unless the options in it are meant for another product. */
export function pageLink(selector: Element, product: Product): string {
  const listed = closest(selector, 'till-product-card,till-product-grid');
  return (isPageOf(document, product) ?? !listed) ? location.search : '';
}
