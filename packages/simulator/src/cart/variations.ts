import { variationAttributes, type Attribute, type Product } from '../catalog/product.ts';
import { ApiError } from '../http/errors.ts';
import { escapeHtml, slugify, unescapeHtml } from '../text.ts';

export interface Choice {
  product: Product;
  variation: Record<string, string>;
}

/** Works out which variation is meant, and its full set of options, from what `add-item` was sent. */
export function resolveChoice(product: Product, sent: Map<string, string>): Choice {
  if (product.type !== 'variable' && product.type !== 'variation') return { product, variation: {} };
  const attributes = variationAttributes(product);
  const given = new Map<string, string>();
  for (const attribute of attributes) {
    const slug = readOption(attribute, sent);
    if (slug !== undefined) given.set(attribute.key, slug);
  }

  const match = product.parent ? product : findVariation(product, given);
  const variation: Choice['variation'] = {};
  for (const { key, label, terms } of attributes.toSorted((a, b) => (a.key < b.key ? -1 : 1))) {
    const fixed = match.options[key];
    const slug = given.get(key) ?? fixed;
    if (slug === undefined || slug === null) {
      throw new ApiError(400, 'woocommerce_rest_missing_variation_data', `Choose an option for "${label}".`);
    }
    if (fixed ? slug !== fixed : !terms.some((term) => term.slug === slug)) {
      throw new ApiError(400, 'woocommerce_rest_invalid_variation_data', `That "${label}" isn't on offer.`);
    }
    variation[key] = slug;
  }
  return { product: match, variation };
}

function readOption({ key, label, taxonomy }: Attribute, sent: Map<string, string>): string | undefined {
  const names = [key, escapeHtml(label), escapeHtml(label).toLowerCase(), taxonomy ?? label];
  const value = names.map((name) => sent.get(name)).find((candidate) => candidate !== undefined);
  if (value === undefined) return undefined;
  return taxonomy ? slugify(value) : unescapeHtml(value.trim());
}

/** The first that fits, even when a later one fits exactly. */
function findVariation(parent: Product, given: Map<string, string>): Product {
  const match = parent.children.find(
    ({ options, isPublished }) =>
      isPublished && Object.entries(options).every(([key, slug]) => slug === null || slug === given.get(key)),
  );
  if (match) return match;
  throw [...given.values()].filter(Boolean).length < variationAttributes(parent).length
    ? new ApiError(
        400,
        'woocommerce_rest_missing_attributes',
        `Choose every option of "${parent.name}" first.`,
      )
    : new ApiError(
        400,
        'woocommerce_rest_variation_id_from_variation_data',
        `"${parent.name}" isn't made that way.`,
      );
}
