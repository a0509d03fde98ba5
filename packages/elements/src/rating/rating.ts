import { html, type TemplateResult } from 'lit';
import { define } from '../base/define.ts';
import { ProductElement } from '../base/product-element.ts';
import { baseStyles } from '../base/styles.ts';
import { mainProduct } from '../product/main-product.ts';
import { styles } from './rating.styles.ts';
import { stars, starStyles } from './stars.ts';
import { t } from './strings.ts';

/**
 * A product's average rating and its number of reviews.
 *
 * @tag till-rating
 * @slot empty - Shown for a product with no reviews.
 * @slot fallback - Shown when the product cannot be loaded.
 * @csspart stars - The stars.
 * @csspart review-count - The number of reviews.
 * @cssprop --till-star - The colour of the stars.
 * @fires till-error - The product could not be loaded.
 */
export class TillRating extends ProductElement {
  static override styles = [baseStyles, starStyles, styles];

  override render(): TemplateResult {
    if (this.state.error) return html`<slot name="fallback"></slot>`;
    const product = mainProduct(this, this.state);
    if (!product) return html`<div class="skeleton">&nbsp;</div>`;
    const { rating, reviewCount: count } = product;
    if (!count) return html`<slot name="empty"></slot>`;
    return html`<p>
      ${rating ? stars(this, rating) : ''}
      <span part="review-count" class="muted">${t(this, 'reviewCount', { count })}</span>
    </p>`;
  }
}

define('till-rating', TillRating);

declare global {
  interface HTMLElementTagNameMap {
    'till-rating': TillRating;
  }
}
