import type { Product } from '../catalog/types.ts';
import { formatMoney, type Money } from '../values/money.ts';
import { detailsOf } from '../woo/read-details.ts';
import { toText } from '../woo/text.ts';

const decimal = ({ amount, currency }: Money): string =>
  formatMoney({ amount, currency: { ...currency, prefix: '', suffix: '', decimal: '.', thousand: '' } });

const prose = (html: string): string =>
  toText(html.replace(/<(script|style)\b[^]*?<\/\1\s*>|<\/(p|li|h\d|t[dh]|div)>/gi, ' ')).replace(
    /\s+/g,
    ' ',
  );

function offers({ price, maxPrice, inStock, backorder, url }: Product): object | undefined {
  if (!price) return undefined;
  return {
    ...(maxPrice && maxPrice.amount > price.amount
      ? { '@type': 'AggregateOffer', lowPrice: decimal(price), highPrice: decimal(maxPrice) }
      : { '@type': 'Offer', price: decimal(price) }),
    priceCurrency: price.currency.code,
    availability: `https://schema.org/${inStock ? (backorder ? 'BackOrder' : 'InStock') : 'OutOfStock'}`,
    url,
  };
}

/** A schema.org Product, as JSON that holds no `<` and so can stand inside a script element. */
export function jsonLdOf(product: Product, main = product): string {
  const { summaryHtml, descriptionHtml } = detailsOf(main);
  const { rating, reviewCount } = main;
  return JSON.stringify({
    '@context': 'https://schema.org',
    '@type': 'Product',
    name: product.name,
    url: product.url,
    sku: product.sku || undefined,
    description: prose(summaryHtml) || prose(descriptionHtml) || undefined,
    image: product.images.length ? product.images.map(({ src }) => src) : undefined,
    offers: offers(product),
    aggregateRating:
      rating && reviewCount
        ? { '@type': 'AggregateRating', ratingValue: rating, reviewCount, bestRating: 5, worstRating: 1 }
        : undefined,
  }).replaceAll('<', '\\u003c');
}
