import type { Money } from '../values/money.ts';
import type { QuantityLimits } from '../values/quantity.ts';

export interface Image {
  src: string;
  thumbnail: string;
  srcset: string;
  alt: string;
}

/** A product or one of its variations. Text is plain, and addresses are http(s). */
export interface Product {
  id: number;
  /** Set on a variation. */
  parentId?: number;
  /** `simple`, `variable`, `variation`, `grouped`, `external`, or an extension's own type. */
  type: string;
  name: string;
  slug: string;
  sku: string;
  url?: string;
  images: Image[];
  /** With or without tax, as the shop shows it; the lowest of a range. Absent when the product has no price. */
  price?: Money;
  /** The highest of a range. */
  maxPrice?: Money;
  /** The price before a sale. */
  regularPrice?: Money;
  onSale: boolean;
  /** The average, out of 5. */
  rating: number;
  reviewCount: number;
  purchasable: boolean;
  inStock: boolean;
  backorder: boolean;
  /** How many are left, when the shop calls that few. */
  lowStock?: number;
  limits: QuantityLimits;
  /** True when something must be chosen before it can be added. */
  needsChoice: boolean;
  /** Where an external product is sold. */
  external?: { url: string; label: string };
}
