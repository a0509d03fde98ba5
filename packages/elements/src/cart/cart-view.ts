import type { CartState } from '@tillkit/core';
import { checkoutPageOf } from '@tillkit/core/internal';
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { BAG, icon } from '../base/icon.ts';
import { t as common } from '../base/strings.ts';
import { explain } from '../i18n/translate.ts';
import { CartActions } from './cart-actions.ts';
import { renderCrossSell, renderLine, renderRemoved } from './cart-lines.ts';
import { renderBreakdown, renderCoupon, renderTotal } from './cart-totals.ts';
import { t } from './strings.ts';

const MOST_CROSS_SELLS = 3;

/** The cart as `till-cart` and `till-mini-cart` both show it. */
export class CartView extends CartActions {
  /** Set where the cart is a panel over the page. */
  close?: () => void;
  private checkoutPage?: { shop: string; url?: string };

  /** The link's own address, for the status bar and the context menu. A click goes through `leave`. */
  private checkoutHref(): string {
    const { shop, checkoutUrl } = this.host;
    if (!checkoutUrl && this.checkoutPage?.shop !== shop.url) {
      const page: typeof this.checkoutPage = (this.checkoutPage = { shop: shop.url });
      void checkoutPageOf(shop).then((url) => {
        page.url = url;
        this.host.requestUpdate();
      });
    }
    return checkoutUrl ?? this.checkoutPage?.url ?? shop.url;
  }

  private renderFreeShipping(): TemplateResult | '' {
    const { freeShipping } = this.host;
    if (!freeShipping) return '';
    // The cart works without the bar, should its file not arrive.
    import('../free-shipping/free-shipping.ts').catch(() => undefined);
    return html`<till-free-shipping part="free-shipping" threshold=${freeShipping}></till-free-shipping>`;
  }

  private renderWithoutLines({ status, count, error }: CartState): TemplateResult {
    const { host, close } = this;
    if (status === 'loading' || count)
      return html`<div class="skeleton"></div>
        <div class="skeleton"></div>`;
    if (error) {
      return html`<div class="empty">
        <p role="alert">${explain(host, error)}</p>
        <button class="button quiet" @click=${() => this.cart.refresh()}>${common(host, 'tryAgain')}</button>
      </div>`;
    }
    const label = t(host, 'continueShopping');
    return html`<slot name="empty">
      <div part="empty" class="empty">
        ${icon(BAG)}
        <p class="name">${t(host, 'emptyCart')}</p>
        <p class="muted">${t(host, 'emptyCartHint')}</p>
        ${
          host.continueUrl
            ? html`<a class="button" href=${host.continueUrl}>${label}</a>`
            : close && html`<button class="button" @click=${close}>${label}</button>`
        }
      </div>
    </slot>`;
  }

  private renderSummary({ totals, needsShipping }: CartState): TemplateResult {
    const { host } = this;
    const { cartUrl } = host as { cartUrl?: string };
    return html`<div part="summary" class="summary">
        ${renderCoupon(this)}${totals && renderBreakdown(this, totals, needsShipping)}
      </div>
      <div part="footer" class="footer">
        ${totals && renderTotal(host, totals)}
        <a
          part="checkout"
          class="button"
          href=${this.checkoutHref()}
          aria-disabled=${this.leaving}
          @click=${(event: MouseEvent) => this.leave(event, host.checkoutUrl)}
          >${t(host, 'checkout')}</a
        >
        ${
          cartUrl &&
          html`<a
            part="view-cart"
            class="link small"
            href=${cartUrl}
            @click=${(event: MouseEvent) => this.leave(event, cartUrl)}
            >${t(host, 'viewCart')}</a
          >`
        }
        <slot name="footer"></slot>
      </div>`;
  }

  render(): TemplateResult {
    const { host } = this;
    const state = host.watch(this.cart.$state);
    const { lines, error } = state;
    const has = (id: number): boolean => lines.some((line) => line.id === id);
    const crossSells = state.crossSells
      .filter(({ id, inStock }) => inStock && !has(id))
      .slice(0, MOST_CROSS_SELLS);
    const problems = [
      ...state.problems,
      this.notes.get('cart') || (lines.length && error ? explain(host, error) : ''),
    ];

    return html`<div
        part="cart"
        class="cart ${lines.length ? 'filled' : ''} ${state.pending ? 'pending' : ''}"
        tabindex="-1"
      >
        <div class="main">
          ${lines.length ? this.renderFreeShipping() : ''}
          <div role="alert">
            ${problems.map((problem) => problem && html`<p part="error" class="notice error">${problem}</p>`)}
          </div>
          <section>
            ${this.removed.filter(({ key }) => !lines.some((line) => line.key === key)).map((line) => renderRemoved(this, line))}
          </section>
          ${
            lines.length
              ? html`<ul part="lines">
                    ${repeat(
                      lines,
                      (line, index) => line.key || index,
                      (line) => renderLine(this, line),
                    )}
                  </ul>
                  ${
                    crossSells.length
                      ? html`<section part="cross-sells" class="cross-sells">
                          <p class="name small">${t(host, 'crossSells')}</p>
                          <ul>
                            ${crossSells.map((product) => renderCrossSell(this, product))}
                          </ul>
                        </section>`
                      : ''
                  }`
              : this.renderWithoutLines(state)
          }
        </div>
        ${lines.length ? this.renderSummary(state) : nothing}
      </div>
      <p class="unseen" role="status">${this.announcement}</p>`;
  }
}
