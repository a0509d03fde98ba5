import type { Product, Shop } from '@tillkit/core';
import type { Selection } from '@tillkit/core/internal/variations';

export interface VariationChange {
  shop: Shop;
  /** The variable product. */
  product: Product;
  /** The chosen options' slugs, such as `{ pa_size: 'm' }`, in the form that `cart.add` takes. */
  attributes: Record<string, string>;
  /** Set as soon as the choice is complete. */
  variationId?: number;
  /** Set once its price and stock have arrived. */
  variation?: Product;
}

declare module '../base/events.ts' {
  interface TillEventDetails {
    /** The choice is different, or the chosen variation's price and stock have arrived. */
    'till-variation-change': VariationChange;
  }
}

export function changeOf(shop: Shop, { parent, attributes, $state }: Selection): VariationChange {
  const { choice, id, variation } = $state.get();
  const chosen = attributes.flatMap(({ key }, index) => (choice[index] ? [[key, choice[index].value]] : []));
  return {
    shop,
    product: parent,
    attributes: Object.fromEntries(chosen) as Record<string, string>,
    variationId: id,
    variation,
  };
}
