import { offerOf } from '@tillkit/core/internal';
import { detailsOf } from '@tillkit/core/internal/product';
import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { flag } from '../base/attributes.ts';
import { property } from '../base/decorators.ts';
import { define } from '../base/define.ts';
import { ProductElement } from '../base/product-element.ts';
import { baseStyles } from '../base/styles.ts';
import { mainProduct } from '../product/main-product.ts';
import { styles } from './description.styles.ts';
import { proseStyles } from './prose.styles.ts';
import { sanitise } from './sanitise.ts';

/**
 * A product's description, sanitised. The chosen variation's own description comes before it.
 *
 * @tag till-description
 * @slot empty - Shown for a product with no description.
 * @slot fallback - Shown when the product cannot be loaded.
 * @csspart description - The text.
 * @fires till-error - The product could not be loaded.
 */
export class TillDescription extends ProductElement {
  static override styles = [baseStyles, proseStyles, styles];

  /** Shows the short description instead. */
  @property({ converter: flag }) short = false;

  override render(): TemplateResult {
    if (this.state.error) return html`<slot name="fallback"></slot>`;
    const main = mainProduct(this, this.state);
    if (!main) return html`<div class="skeleton"></div>`;
    const texts = this.short
      ? [detailsOf(main).summaryHtml]
      : [offerOf(this.state) ?? main, main].map((product) => detailsOf(product).descriptionHtml);
    const shown = [...new Set(texts)].filter(Boolean);
    if (!shown.length) return html`<slot name="empty"></slot>`;
    const base = main.url ?? this.shop.url;
    return html`${shown.map(
      (text) =>
        html`<div part="description" class="prose">
          ${guard([text, base], () => sanitise(text, base, 'shop'))}
        </div>`,
    )}`;
  }
}

define('till-description', TillDescription);

declare global {
  interface HTMLElementTagNameMap {
    'till-description': TillDescription;
  }
}
