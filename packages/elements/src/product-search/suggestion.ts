import { formatMoney, type Product } from '@tillkit/core';
import { html, type TemplateResult } from 'lit';
import { t } from '../price/strings.ts';

function priceText(host: Element, { price, maxPrice }: Product): string {
  if (!price) return '';
  return maxPrice
    ? t(host, 'priceRange', { from: formatMoney(price), to: formatMoney(maxPrice) })
    : formatMoney(price);
}

export function renderSuggestion(host: Element, product: Product): TemplateResult {
  const [image] = product.images;
  return html`<span class="picture"
      >${image && html`<img part="image" src=${image.thumbnail} alt="" />`}</span
    >
    <span class="text">
      <span part="name" class="name">${product.name}</span>
      <bdi part="price" class="price muted">${priceText(host, product)}</bdi>
    </span>`;
}
