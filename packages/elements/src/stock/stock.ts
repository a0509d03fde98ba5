import type { Product } from '@tillkit/core';
import { offerOf } from '@tillkit/core/internal';
import { html, nothing, type TemplateResult } from 'lit';
import { define } from '../base/define.ts';
import { ProductElement } from '../base/product-element.ts';
import { baseStyles } from '../base/styles.ts';
import { t as common } from '../base/strings.ts';
import { styles } from './stock.styles.ts';
import { t } from './strings.ts';

/**
 * Whether a product, or its chosen variation, is in stock, low, on backorder or sold out.
 * It is blank for products that the shop does not sell itself: external, grouped or without a price.
 *
 * @tag till-stock
 * @slot fallback - Shown when the product cannot be loaded.
 * @csspart stock - The text. It is also one of the next four parts.
 * @csspart in-stock - The text, when there is plenty.
 * @csspart low-stock - The text, when the shop calls the stock low.
 * @csspart backorder - The text, when orders wait for stock.
 * @csspart sold-out - The text, when there is none.
 * @fires till-error - The product could not be loaded.
 */
export class TillStock extends ProductElement {
  static override styles = [baseStyles, styles];

  #describe({
    inStock,
    purchasable,
    backorder,
    lowStock,
  }: Product): [kind: string, text: string] | undefined {
    if (!inStock) return ['sold-out', common(this, 'soldOut')];
    if (!purchasable) return undefined;
    if (backorder) return ['backorder', t(this, 'stockBackorder')];
    return lowStock
      ? ['low-stock', t(this, 'stockLow', { count: lowStock })]
      : ['in-stock', t(this, 'stockIn')];
  }

  override render(): TemplateResult {
    const offer = offerOf(this.state);
    if (this.state.error) return html`<slot name="fallback"></slot>`;
    if (!offer) return html`<div class="skeleton">&nbsp;</div>`;
    const stock = this.#describe(offer);
    return html`<div aria-live=${this.state.choosable ? 'polite' : nothing}>
      ${stock && html`<p part="stock ${stock[0]}">${stock[1]}</p>`}
    </div>`;
  }
}

define('till-stock', TillStock);

declare global {
  interface HTMLElementTagNameMap {
    'till-stock': TillStock;
  }
}
