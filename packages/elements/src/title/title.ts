import { html, type TemplateResult } from 'lit';
import { flag } from '../base/attributes.ts';
import { property } from '../base/decorators.ts';
import { define } from '../base/define.ts';
import { ProductElement } from '../base/product-element.ts';
import { baseStyles } from '../base/styles.ts';
import { wholeNumber } from '../product/whole-number.ts';
import { heading } from './heading.ts';
import { styles } from './title.styles.ts';

/**
 * A product's name, in the font around it.
 *
 * @tag till-title
 * @slot fallback - Shown when the product cannot be loaded.
 * @csspart title - The name.
 * @fires till-error - The product could not be loaded.
 */
export class TillTitle extends ProductElement {
  static override styles = [baseStyles, styles];

  /** Makes the name a heading of this level, from 1 to 6. Leave it out inside a heading of your own. */
  @property({
    attribute: 'heading-level',
    converter: (typed) => (typed ? wholeNumber(6, 2)(typed) : undefined),
  })
  headingLevel?: number;

  /** Links the name to the product's page. */
  @property({ converter: flag }) link = false;

  override render(): TemplateResult {
    const { product, error } = this.state;
    if (error) return html`<slot name="fallback"></slot>`;
    if (!product) return html`<div class="skeleton">&nbsp;</div>`;
    const text = html`<bdi>${product.name}</bdi>`;
    const name = this.link && product.url ? html`<a href=${product.url}>${text}</a>` : text;
    return this.headingLevel
      ? heading(this.headingLevel, 'title', name)
      : html`<div part="title">${name}</div>`;
  }
}

define('till-title', TillTitle);

declare global {
  interface HTMLElementTagNameMap {
    'till-title': TillTitle;
  }
}
