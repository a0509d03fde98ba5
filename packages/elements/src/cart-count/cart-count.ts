import { css, html, type TemplateResult } from 'lit';
import { cartOf } from '../base/cart.ts';
import { define } from '../base/define.ts';
import { TillElement } from '../base/element.ts';
import { baseStyles } from '../base/styles.ts';

const styles = css`
  :host {
    display: inline-block;
    min-width: 1ch;
    line-height: inherit;
    font-variant-numeric: tabular-nums;
  }
`;

/**
 * The number of items in the cart, as text.
 *
 * @tag till-cart-count
 * @slot empty - Replaces the 0 of an empty cart.
 * @slot fallback - Shown when the cart cannot be read.
 * @csspart count - The number.
 */
export class TillCartCount extends TillElement {
  static override styles = [baseStyles, styles];

  override render(): TemplateResult {
    const { status, count } = this.watch(cartOf(this.shop).$state);
    if (status === 'error') return html`<slot name="fallback">–</slot>`;
    if (status === 'loading') return html`<span class="skeleton">&numsp;</span>`;
    const number = html`<span part="count">${count}</span>`;
    return count ? number : html`<slot name="empty">${number}</slot>`;
  }
}

define('till-cart-count', TillCartCount);

declare global {
  interface HTMLElementTagNameMap {
    'till-cart-count': TillCartCount;
  }
}
