import type { Product } from '@tillkit/core';
import type { ScopeState } from '@tillkit/core/internal';
import { mainOf } from '@tillkit/core/internal/product';
import type { TillElement } from '../base/element.ts';

/** The product that holds the texts and reviews, once it is known. For a variation's id, that is its parent. */
export const mainProduct = (host: TillElement, { shop, product }: ScopeState): Product | undefined =>
  product && host.watch(mainOf(shop ?? host.shop, product));
