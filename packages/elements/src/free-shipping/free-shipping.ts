import { formatMoney } from '@tillkit/core';
import { currencyOf, freeShipping, report } from '@tillkit/core/internal';
import { configStore } from '@tillkit/core/internal/config';
import { html, nothing, type TemplateResult } from 'lit';
import { property } from '../base/decorators.ts';
import { reportAttribute } from '../base/attributes.ts';
import { CartHost } from '../cart/cart-host.ts';
import { cartOf } from '../base/cart.ts';
import { define } from '../base/define.ts';
import { TillElement } from '../base/element.ts';
import { CHECK, icon } from '../base/icon.ts';
import { positiveNumber } from '../base/number-attributes.ts';
import { baseStyles } from '../base/styles.ts';
import { styles } from './free-shipping.styles.ts';
import { t } from './strings.ts';

/**
 * How far the cart is from free shipping. It shows nothing for a cart that needs no shipping.
 *
 * @tag till-free-shipping
 * @csspart message - The sentence.
 * @csspart track - The progress bar's background.
 * @csspart bar - Its filled part.
 */
export class TillFreeShipping extends TillElement {
  static override styles = [baseStyles, styles];

  /** The order amount from which shipping is free, such as `49.90`. With the plugin, the default is the shop's own. */
  @property({ converter: positiveNumber }) threshold?: number;

  /** Inside a cart, the author wrote the amount on the cart's own tag. */
  #threshold(): number | undefined {
    const { host } = this.getRootNode() as Partial<ShadowRoot>;
    if (!(host instanceof CartHost)) return this.threshold;
    try {
      return /auto/i.test(String(host.freeShipping)) ? undefined : positiveNumber(String(host.freeShipping));
    } catch (error) {
      reportAttribute(host.localName, 'free-shipping', host.freeShipping, error);
      return NaN;
    }
  }

  override render(): TemplateResult | typeof nothing {
    const given = this.#threshold();
    // An amount that could not be read has been reported, and the shop's own is no stand-in for it.
    if (!given && (given !== undefined || this.getAttribute('threshold')?.trim())) return nothing;
    const cart = this.watch(cartOf(this.shop).$state);
    const plugin = given ? undefined : this.watch(configStore(this.shop));
    const offers = plugin?.config?.freeShipping;
    const threshold = given ?? (cart.country ? offers?.countries[cart.country] : offers?.default);
    if (plugin?.status === 'ready' && !offers) report('thresholdMissing');
    if (!threshold && plugin?.status !== 'loading') return nothing;
    if (cart.status === 'error' || (cart.count && !cart.needsShipping && !cart.pending)) return nothing;

    const currency = cart.status === 'ready' ? this.watch(currencyOf(this.shop)) : undefined;
    const { remaining, progress = 0 } = currency && threshold ? freeShipping(cart, threshold, currency) : {};
    const reached = progress === 1;
    const key = reached ? 'freeShippingReached' : cart.count ? 'freeShippingRemaining' : 'freeShippingFrom';
    return html`<p part="message" role="status">
        ${reached ? icon(CHECK) : ''}${remaining && t(this, key, { amount: formatMoney(remaining) })}
      </p>
      <div part="track" class="track">
        <div
          part="bar"
          class="bar ${reached ? 'reached' : ''}"
          .style=${`width:${String(progress * 100)}%`}
        ></div>
      </div>`;
  }
}

define('till-free-shipping', TillFreeShipping);

declare global {
  interface HTMLElementTagNameMap {
    'till-free-shipping': TillFreeShipping;
  }
}
