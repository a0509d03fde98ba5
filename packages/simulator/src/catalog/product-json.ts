import type { Values } from '../http/params.ts';
import { withQuery, type Links } from '../links.ts';
import { amountJson, currencyJson, formatMoney, shownPriceAt, toMinor, type Money } from '../money.ts';
import { extensionsJson, requiresOptions } from '../plugin/extras.ts';
import { escapeHtml, typeset } from '../text.ts';
import type { Visit } from '../visit.ts';
import {
  averageRating,
  highestPrice,
  isInStock,
  isOnSale,
  isPurchasable,
  isVisible,
  lowestPrice,
  lowestRegularPrice,
  lowStockRemaining,
  optionName,
  pricedParts,
  quantityLimits,
  stockStatus,
  summaryTexts,
  title,
  variationAttributes,
  type Attribute,
  type Picture,
  type Product,
} from './product.ts';

export function productJson(visit: Visit, product: Product, place = visit.money.base): Values {
  const { links } = visit.shop;
  const { data, parent } = product;
  const children = product.children.filter(isVisible);
  const rating = averageRating(product);
  return {
    id: product.id,
    name: typeset(title(product)),
    slug: product.slug,
    parent: parent?.id ?? 0,
    type: product.type,
    variation: parent ? describeOptions(product) : '',
    permalink: permalink(links, product),
    sku: data.sku,
    short_description: shortDescription(product),
    description: '',
    on_sale: isOnSale(product),
    prices: pricesJson(product, visit.money, place),
    price_html: priceHtml(product, visit.money),
    average_rating: rating ? rating.toFixed(2) : '0',
    review_count: parent ? 0 : (data.reviews?.length ?? 0),
    images: product.pictures.map((picture) => imageJson(links, picture)),
    categories: product.categories.map(({ id, name, slug }) => ({
      id,
      name,
      slug,
      link: links.category(slug),
    })),
    tags: [],
    brands: [],
    attributes: product.attributes.map(attributeJson),
    variations: product.type === 'variable' ? children.map(variationSummary) : [],
    grouped_products: product.type === 'grouped' ? children.map(({ id }) => id) : [],
    has_options: product.type === 'variable' || requiresOptions(visit, product),
    is_purchasable: isPurchasable(product),
    is_in_stock: isInStock(product),
    is_on_backorder: stockStatus(product) === 'onbackorder',
    low_stock_remaining: lowStockRemaining(product),
    stock_availability: availability(product),
    sold_individually: data.sold_individually ?? false,
    weight: '',
    dimensions: { length: '', width: '', height: '' },
    formatted_weight: 'N/A',
    formatted_dimensions: 'N/A',
    add_to_cart: { ...buyButton(visit, product), ...quantityLimits(product) },
    is_password_protected: false,
    extensions: extensionsJson(visit, product),
  };
}

export const shortDescription = ({ parent, data }: Product): string =>
  parent ? '' : (data.short_description ?? '');

export function permalink(links: Links, product: Product, options = product.options): string {
  const chosen = Object.entries(options).filter((option): option is [string, string] => option[1] !== null);
  return withQuery(links.product(product.data.slug), new URLSearchParams(chosen).toString());
}

export function pricesJson(product: Product, money: Money, place = money.base): Values {
  const amount = (price: number): string => amountJson(toMinor(shownPriceAt(price, place, money), money));
  const [low, high] = [lowestPrice(product), highestPrice(product)];
  return {
    price: amount(low),
    regular_price: amount(lowestRegularPrice(product)),
    sale_price: amount(low),
    price_range: low === high ? null : { min_amount: amount(low), max_amount: amount(high) },
    ...currencyJson(money),
  };
}

export function priceHtml(product: Product, money: Money): string {
  if (!pricedParts(product).length) return '';
  const amount = (price: number): string =>
    `<span class="amount">${formatMoney(toMinor(price, money), money)}</span>`;
  const [low, high] = [lowestPrice(product), highestPrice(product)];
  if (low !== high) return `${amount(low)} &ndash; ${amount(high)}`;
  return isOnSale(product)
    ? `<del>${amount(lowestRegularPrice(product))}</del> <ins>${amount(low)}</ins>`
    : amount(low);
}

export function imageJson(links: Links, { id, colour }: Picture): Values {
  const full = `${links.image(id)} 800w`;
  const resized = [300, 150, 768, 600, 100].map((size) => `${links.image(id, size)} ${size}w`);
  return {
    id,
    src: links.image(id),
    thumbnail: links.image(id, 300),
    srcset: [full, ...resized].join(', '),
    sizes: '(max-width: 800px) 100vw, 800px',
    thumbnail_srcset: [...resized, full].join(', '),
    thumbnail_sizes: '(max-width: 300px) 100vw, 300px',
    name: colour,
    alt: '',
  };
}

/** A chosen option as cart lines show it. Labels and values encode `&` differently. */
export function optionJson(attribute: Attribute, slug: string): Values {
  return {
    raw_attribute: attribute.key,
    attribute: typeset(attribute.label),
    value: typeset(optionName(attribute, slug), '&#038;'),
  };
}

function describeOptions(variation: Product): string {
  return variationAttributes(variation)
    .flatMap((attribute) => {
      const slug = variation.options[attribute.key];
      return slug ? [summaryTexts(attribute, slug)] : [];
    })
    .map(({ label, value }) => `${typeset(label)}: ${typeset(value, '&#038;')}`)
    .join(', ');
}

function attributeJson({ id, label, taxonomy, makesVariations, terms, defaultSlug }: Attribute) {
  return {
    id,
    name: escapeHtml(label),
    taxonomy,
    has_variations: makesVariations,
    terms: terms.map(({ id, name, slug }) => ({
      id,
      name,
      slug,
      ...(defaultSlug !== undefined && { default: slug === defaultSlug }),
    })),
  };
}

function variationSummary(variation: Product) {
  return {
    id: variation.id,
    attributes: variationAttributes(variation).map(({ label, key }) => ({
      name: escapeHtml(label),
      value: variation.options[key] ?? null,
    })),
  };
}

function availability(product: Product): { text: string; class: string } {
  switch (stockStatus(product)) {
    case 'outofstock':
      return { text: 'Sold out', class: 'out-of-stock' };
    case 'onbackorder':
      return {
        text: product.backorders === 'notify' ? 'Ships when restocked' : '',
        class: 'available-on-backorder',
      };
    case 'instock':
      return { text: product.stock === null ? '' : `${product.stock} available`, class: 'in-stock' };
  }
}

function buyButton(visit: Visit, product: Product) {
  const page = permalink(visit.shop.links, product);
  const button = (text: string, url: string, singleText = 'Add to cart') => ({
    text,
    description: `${text} (${typeset(title(product))})`,
    url: url.replaceAll('&', '&#038;'),
    single_text: singleText,
  });
  const { button_text: externalText = 'Buy elsewhere', url: externalUrl = page } = product.data;

  if (product.type === 'external') return button(externalText, externalUrl, externalText);
  if (product.type === 'grouped') return button('See the set', page);
  if (!isPurchasable(product) || !isInStock(product)) return button('See details', page);
  if (product.type === 'variable' || requiresOptions(visit, product)) return button('Choose options', page);
  if (product.parent) {
    return button(
      'Add to cart',
      withQuery(page, `variation_id=${product.id}&add-to-cart=${product.parent.id}`),
    );
  }
  // The real shop builds this on the address of the API request, which makes it useless.
  return button('Add to cart', withQuery(visit.url.pathname + visit.url.search, `add-to-cart=${product.id}`));
}
