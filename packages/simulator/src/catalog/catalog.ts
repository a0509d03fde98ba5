import {
  shopData,
  type AttributeData,
  type ProductData,
  type SaleData,
  type VariationData,
} from '../data.ts';
import { slugify } from '../text.ts';
import { isVisible, type Attribute, type Picture, type Product, type Term } from './product.ts';

/** Prices are in major units, as a shop owner types them; `null` or `''` removes one. */
export interface ProductPatch {
  name?: string;
  /** Sets the regular price and ends any sale, unless `salePrice` is given too. */
  price?: string | number | null;
  salePrice?: string | number | null;
  stock?: number | null;
  backorders?: Product['backorders'];
  unpublished?: boolean;
  shortDescription?: string;
  soldIndividually?: boolean;
}

// Ids are handed out in the order in which a fresh WordPress would create them.
const FIRST_TERM_ID = 15;
const FIRST_PICTURE_ID = 1301;

const readPrice = (price: string | number | null | undefined): number | null =>
  price === undefined || price === null || price === '' ? null : Number(price);

export const byName = (a: Term, b: Term): number => a.name.localeCompare(b.name, 'en');

export class Catalog {
  readonly #products = new Map<number, Product>();
  readonly #terms: (Term & { taxonomy: string })[] = [];
  readonly #pictures: Picture[] = [];
  #variationCount = 0;

  constructor() {
    this.#term('product_cat', 'Uncategorized');
    for (const data of shopData.products) this.#addProduct({ ...data });
  }

  /** Finds unpublished products too. */
  get(id: number): Product | undefined {
    return this.#products.get(id);
  }

  /** Published products and variations, oldest first. */
  all(): Product[] {
    return [...this.#products.values()].filter(isVisible);
  }

  terms(taxonomy: string): Term[] {
    return this.#terms.filter((term) => term.taxonomy === taxonomy).sort(byName);
  }

  picture(id: number): Picture | undefined {
    return this.#pictures[id - FIRST_PICTURE_ID];
  }

  patch(id: number, fields: ProductPatch): void {
    const product = this.get(id);
    if (!product) throw new RangeError(`The simulated shop has no product ${id}.`);
    if (fields.name !== undefined) product.name = fields.name;
    if (fields.price !== undefined) {
      product.regularPrice = readPrice(fields.price);
      product.salePrice = null;
    }
    if (fields.salePrice !== undefined) product.salePrice = readPrice(fields.salePrice);
    if (fields.stock !== undefined) product.stock = fields.stock;
    if (fields.backorders !== undefined) product.backorders = fields.backorders;
    if (fields.unpublished !== undefined) product.isPublished = !fields.unpublished;
    if (fields.shortDescription !== undefined) product.data.short_description = fields.shortDescription;
    if (fields.soldIndividually !== undefined) product.data.sold_individually = fields.soldIndividually;
  }

  restock(): void {
    for (const data of shopData.products) {
      for (const { id, stock = null } of [data, ...(data.variations ?? [])]) this.patch(id, { stock });
    }
  }

  #addProduct(data: ProductData): void {
    const product: Product = {
      ...saleFields(data),
      type: data.type,
      name: data.name,
      slug: data.slug,
      data,
      children: data.children?.flatMap((id) => this.get(id) ?? []) ?? [],
      pictures: data.images?.map((colour, index) => this.#picture(colour, data.slug, index)) ?? [],
      categories:
        data.categories?.map((slug) =>
          this.#term('product_cat', slug.charAt(0).toUpperCase() + slug.slice(1)),
        ) ?? [],
      attributes: data.attributes?.map((attribute) => this.#attribute(attribute, data)) ?? [],
      options: {},
    };
    this.#products.set(product.id, product);
    for (const variation of data.variations ?? []) this.#addVariation(variation, product);
  }

  #addVariation(data: VariationData, parent: Product): void {
    const options: Product['options'] = {};
    for (const [name, value] of Object.entries(data.attributes)) {
      const attribute = parent.attributes.find(
        ({ taxonomy, label }) => taxonomy === `pa_${name}` || label === name,
      );
      if (attribute)
        options[attribute.key] = attribute.terms.find((term) => term.name === value)?.slug ?? null;
    }
    const variation: Product = {
      ...saleFields(data),
      type: 'variation',
      name: parent.name,
      slug: ++this.#variationCount === 1 ? 'v' : `v-${this.#variationCount}`,
      data: parent.data,
      parent,
      children: [],
      pictures: data.image ? [this.#picture(data.image, parent.slug, 0)] : parent.pictures.slice(0, 1),
      categories: [],
      attributes: [],
      options,
    };
    parent.children.push(variation);
    this.#products.set(variation.id, variation);
  }

  #attribute(data: AttributeData, product: ProductData): Attribute {
    const index = shopData.attributes.findIndex(({ slug }) => slug === data.taxonomy);
    const taxonomy = data.taxonomy ? `pa_${data.taxonomy}` : null;
    const label = shopData.attributes[index]?.label ?? data.name ?? '';
    const terms = taxonomy
      ? data.options.map((name) => this.#term(taxonomy, name)).sort(byName)
      : data.options.map((name) => ({ id: 0, name, slug: name }));
    return {
      id: index + 1,
      label,
      taxonomy,
      key: `attribute_${slugify(taxonomy ?? label)}`,
      terms,
      makesVariations: data.variation ?? true,
      defaultSlug: terms.find(({ name }) => name === product.defaults?.[data.taxonomy ?? label])?.slug,
    };
  }

  #term(taxonomy: string, name: string): Term {
    const known = this.#terms.find((term) => term.taxonomy === taxonomy && term.name === name);
    if (known) return known;
    const term = { id: FIRST_TERM_ID + this.#terms.length, name, slug: slugify(name), taxonomy };
    this.#terms.push(term);
    return term;
  }

  #picture(colour: string, slug: string, index: number): Picture {
    const known = this.#pictures.find((picture) => picture.colour === colour);
    if (known) return known;
    const picture = { id: FIRST_PICTURE_ID + this.#pictures.length, colour, slug, index };
    this.#pictures.push(picture);
    return picture;
  }
}

function saleFields(data: SaleData) {
  return {
    id: data.id,
    isPublished: true,
    regularPrice: readPrice(data.regular_price),
    salePrice: readPrice(data.sale_price),
    stock: data.stock ?? null,
    backorders: data.backorders ?? 'no',
    sales: 0,
  };
}
