import { formatMoney } from '@tillkit/core';
import { currencyOf } from '@tillkit/core/internal';
import { css, html, type TemplateResult } from 'lit';
import { property } from '../base/decorators.ts';
import { keyword } from '../base/attributes.ts';
import { cartOf } from '../base/cart.ts';
import { define } from '../base/define.ts';
import { TillElement } from '../base/element.ts';
import { baseStyles } from '../base/styles.ts';

const styles = css`
  :host {
    display: inline-block;
    min-width: 5ch;
    line-height: inherit;
    font-variant-numeric: tabular-nums;
  }
  .skeleton {
    display: block;
  }
`;

/**
 * What the cart comes to, as text in the shop's format.
 *
 * @tag till-cart-total
 * @slot empty - Replaces the zero amount of an empty cart.
 * @slot fallback - Shown when the cart cannot be read.
 * @csspart amount - The amount.
 */
export class TillCartTotal extends TillElement {
  static override styles = [baseStyles, styles];

  /** `total` is what the shopper will pay; `subtotal` is the lines alone. */
  @property({ converter: keyword('total', 'subtotal') }) amount: 'total' | 'subtotal' = 'total';

  override render(): TemplateResult {
    const { status, totals, count, pending } = this.watch(cartOf(this.shop).$state);
    if (status === 'error') return html`<slot name="fallback">–</slot>`;
    const currency = status === 'ready' && !totals ? this.watch(currencyOf(this.shop)) : undefined;
    const money = totals?.[this.amount] ?? (currency && !count ? { amount: 0, currency } : undefined);
    const amount = money
      ? html`<bdi part="amount" class=${pending ? 'muted' : ''}>${formatMoney(money)}</bdi>`
      : html`<span class="skeleton">&nbsp;</span>`;
    return count || status === 'loading' ? amount : html`<slot name="empty">${amount}</slot>`;
  }
}

define('till-cart-total', TillCartTotal);

declare global {
  interface HTMLElementTagNameMap {
    'till-cart-total': TillCartTotal;
  }
}
