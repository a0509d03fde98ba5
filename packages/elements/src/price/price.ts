import { formatMoney, type Money } from '@tillkit/core';
import { offerOf } from '@tillkit/core/internal';
import { html, type TemplateResult } from 'lit';
import { define } from '../base/define.ts';
import { ProductElement } from '../base/product-element.ts';
import { baseStyles } from '../base/styles.ts';
import { styles } from './price.styles.ts';
import { t } from './strings.ts';

const amount = (money: Money): TemplateResult => html`<bdi>${formatMoney(money)}</bdi>`;

/**
 * A product's price in the shop's format: single, reduced or a range.
 *
 * @tag till-price
 * @slot empty - Shown for a product with no price.
 * @slot fallback - Shown when the product cannot be loaded.
 * @csspart price - The current price or range.
 * @csspart regular-price - The price before a sale.
 * @cssprop --till-sale - The colour of a reduced price.
 * @fires till-error - The product could not be loaded.
 */
export class TillPrice extends ProductElement {
  static override styles = [baseStyles, styles];

  override render(): TemplateResult {
    const offer = offerOf(this.state);
    if (this.state.error) return html`<slot name="fallback"></slot>`;
    if (!offer) return html`<span class="skeleton">&nbsp;</span>`;

    const { price, maxPrice, regularPrice } = offer;
    if (!price) return html`<slot name="empty" class="muted">${t(this, 'noPrice')}</slot>`;
    if (maxPrice) {
      return html`<span part="price"
        >${t(this, 'priceRange', { from: formatMoney(price), to: formatMoney(maxPrice) })}</span
      >`;
    }
    if (!regularPrice) return html`<span part="price">${amount(price)}</span>`;
    return html`<span class="unseen">${t(this, 'priceNow')}</span> <ins part="price">${amount(price)}</ins>
      <span class="unseen">${t(this, 'priceWas')}</span>
      <del part="regular-price" class="muted">${amount(regularPrice)}</del>`;
  }
}

define('till-price', TillPrice);

declare global {
  interface HTMLElementTagNameMap {
    'till-price': TillPrice;
  }
}
