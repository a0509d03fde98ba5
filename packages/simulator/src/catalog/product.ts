import type { ProductData } from '../data.ts';

export interface Term {
  id: number;
  name: string;
  slug: string;
}

export interface Attribute {
  /** 0 for a product's local attribute. */
  id: number;
  label: string;
  taxonomy: string | null;
  /** How carts and links name it: `attribute_pa_color`. */
  key: string;
  terms: Term[];
  makesVariations: boolean;
  defaultSlug?: string;
}

export interface Picture {
  id: number;
  colour: string;
  /** The product that it shows, and its place in that product's gallery. */
  slug: string;
  index: number;
}

/** A product or a variation. Prices are in major units, and `null` where there is none. */
export interface Product {
  id: number;
  type: ProductData['type'] | 'variation';
  name: string;
  slug: string;
  /** The entry in shop.json: for a variation, its parent's. */
  data: ProductData;
  parent?: Product;
  /** Variations, or the members of a group. */
  children: Product[];
  isPublished: boolean;
  regularPrice: number | null;
  salePrice: number | null;
  /** `null` when stock is not counted. */
  stock: number | null;
  backorders: 'no' | 'notify' | 'yes';
  sales: number;
  pictures: Picture[];
  categories: Term[];
  attributes: Attribute[];
  /** A variation's option slugs by attribute key; `null` stands for any. */
  options: Record<string, string | null>;
}

export type StockStatus = 'instock' | 'outofstock' | 'onbackorder';

export const isVisible = (product: Product): boolean =>
  product.isPublished && (product.parent?.isPublished ?? true);

/** The things that carry this product's prices: itself, or its children. */
export function pricedParts(product: Product): Product[] {
  const parts = product.children.length ? product.children.filter(isVisible) : [product];
  return parts.filter((part) => part.regularPrice !== null);
}

export const isOnSale = (product: Product): boolean =>
  pricedParts(product).some(
    ({ salePrice, regularPrice }) => salePrice !== null && salePrice < (regularPrice ?? 0),
  );

const currentPrices = (product: Product): number[] =>
  pricedParts(product).map((part) => (isOnSale(part) ? part.salePrice : part.regularPrice) ?? 0);

const lowest = (prices: number[]): number => (prices.length ? Math.min(...prices) : 0);

export const lowestPrice = (product: Product): number => lowest(currentPrices(product));
export const highestPrice = (product: Product): number => Math.max(0, ...currentPrices(product));
export const lowestRegularPrice = (product: Product): number =>
  lowest(pricedParts(product).map((part) => part.regularPrice ?? 0));

export const isPurchasable = (product: Product): boolean =>
  isVisible(product) && !['external', 'grouped'].includes(product.type) && pricedParts(product).length > 0;

export function stockStatus(product: Product): StockStatus {
  if (product.stock !== null) {
    if (product.stock > 0) return 'instock';
    return product.backorders === 'no' ? 'outofstock' : 'onbackorder';
  }
  if (product.type !== 'variable') return 'instock';
  const statuses = product.children.map(stockStatus);
  return (['instock', 'onbackorder'] as const).find((status) => statuses.includes(status)) ?? 'outofstock';
}

export const isInStock = (product: Product): boolean => stockStatus(product) !== 'outofstock';

/** How many can be sold. */
export const stockLimit = ({ stock, backorders }: Product): number =>
  stock !== null && backorders === 'no' ? stock : Infinity;

const LOW_STOCK = 2;

export const lowStockRemaining = ({ stock }: Product): number | null =>
  stock !== null && stock <= LOW_STOCK ? Math.max(stock, 0) : null;

export function quantityLimits(product: Product): { minimum: number; maximum: number; multiple_of: number } {
  const { quantity: rule, sold_individually: isSingle } = product.data;
  // With nothing left, the shop goes back to its default maximum.
  const available = Math.min(isSingle ? 1 : 9999, stockLimit(product) || Infinity);
  const minimum = rule?.min ?? 1;
  return { minimum, maximum: Math.max(minimum, rule?.max ?? available), multiple_of: rule?.step ?? 1 };
}

export function averageRating({ data, parent }: Product): number {
  const stars = parent ? [] : (data.reviews ?? []);
  return stars.length ? stars.reduce((total, star) => total + star) / stars.length : 0;
}

export const variationAttributes = (product: Product): Attribute[] =>
  (product.parent ?? product).attributes.filter((attribute) => attribute.makesVariations);

export const optionName = (attribute: Attribute, slug: string): string =>
  attribute.terms.find((term) => term.slug === slug)?.name ?? slug;

/** An option in a variation's name or summary. The shop fails to look up non-Latin taxonomies there, and shows slugs. */
export function summaryTexts(attribute: Attribute, slug: string): { label: string; value: string } {
  return attribute.taxonomy && attribute.key.includes('%')
    ? { label: attribute.taxonomy, value: decodeURIComponent(slug) }
    : { label: attribute.label, value: optionName(attribute, slug) };
}

/** A variation goes by its parent's name. */
export const title = (product: Product): string => (product.parent ?? product).name;

/** The title, with a variation's options when they are few and their labels are single words. PHP drops a "0". */
export function fullName(product: Product): string {
  const attributes = product.parent ? variationAttributes(product) : [];
  const isBrief = attributes.length < 3 && attributes.every(({ key }) => !key.includes('-'));
  const options = attributes.flatMap((attribute) => {
    const slug = product.options[attribute.key];
    return slug && slug !== '0' ? [summaryTexts(attribute, slug).value] : [];
  });
  return isBrief && options.length ? `${title(product)} - ${options.join(', ')}` : title(product);
}
