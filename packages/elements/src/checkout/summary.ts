import { formatMoney, type CartLine, type CartState, type CartStore, type CartTotals } from '@tillkit/core';
import { negate } from '@tillkit/core/internal';
import { html, nothing, type TemplateResult } from 'lit';
import { cartOf } from '../base/cart.ts';
import type { TillElement } from '../base/element.ts';
import { BAG, icon } from '../base/icon.ts';
import { explain } from '../i18n/translate.ts';
import { t } from './strings.ts';

const row = (label: unknown, value: string): TemplateResult =>
  html`<div class="till-row">
    <dt>${label}</dt>
    <dd><bdi>${value}</bdi></dd>
  </div>`;

/** The lines, coupons and totals. Where the page is narrow, all but the total folds away. */
export class Summary {
  #open = false;
  #couponError = '';
  #applying = false;

  constructor(readonly host: TillElement) {}

  async #changeCoupon(change: (cart: CartStore) => Promise<void>): Promise<void> {
    const { host } = this;
    this.#couponError = '';
    this.#applying = true;
    try {
      await change(cartOf(host.shop));
    } catch (cause) {
      this.#couponError = explain(host, host.fail(cause));
    }
    this.#applying = false;
    host.requestUpdate();
  }

  #renderCouponForm(): TemplateResult {
    const label = t(this.host, 'checkout.coupon');
    const submit = (event: SubmitEvent): void => {
      event.preventDefault();
      const input = (event.target as HTMLFormElement).elements[0] as HTMLInputElement;
      if (this.#applying || !input.value.trim()) return;
      void this.#changeCoupon(async (cart) => {
        await cart.applyCoupon(input.value);
        input.value = '';
      });
    };
    return html`<form class="till-coupon" @submit=${submit}>
      <input
        class="till-input"
        aria-label=${label}
        placeholder=${label}
        aria-invalid=${!!this.#couponError}
        autocomplete="off"
        autocapitalize="characters"
        spellcheck="false"
      />
      <button class="button quiet">${t(this.host, 'checkout.apply')}</button>
      <p class="error" role="alert">${this.#couponError}</p>
    </form>`;
  }

  #renderLine({ image, name, quantity, options, details, total }: CartLine): TemplateResult {
    return html`<li>
      <span class="till-picture">
        ${image ? html`<img loading="lazy" src=${image.thumbnail} alt="" />` : icon(BAG)}
      </span>
      <div>
        <p class="till-name">${name}</p>
        ${[...options, ...details].map(
          ({ label, value }) => html`<p class="till-small">${label && `${label}: `}${value}</p>`,
        )}
        <p class="till-small">${t(this.host, 'checkout.quantity', { count: quantity })}</p>
      </div>
      <bdi>${formatMoney(total)}</bdi>
    </li>`;
  }

  #renderTotals(totals: CartTotals, needsShipping: boolean): TemplateResult {
    const { host } = this;
    const { shipping } = totals;
    const taxes = totals.taxes.map(({ label, amount }) => ({
      tax: label || t(host, 'checkout.tax'),
      amount: formatMoney(amount),
    }));
    const remove = (code: string): void => {
      host.querySelector<HTMLElement>('.till-coupon button')?.focus();
      void this.#changeCoupon((cart) => cart.removeCoupon(code));
    };
    const coupon = (code: string): TemplateResult =>
      html`<span class="till-code">${code}</span>
        <button
          class="till-small till-link"
          aria-label=${t(host, 'checkout.removeCoupon', { code })}
          @click=${() => {
            remove(code);
          }}
        >
          ${t(host, 'checkout.remove')}
        </button>`;
    const delivery =
      shipping && (shipping.amount.amount ? formatMoney(shipping.amount) : t(host, 'checkout.free'));
    return html`<dl>
        ${row(t(host, 'checkout.subtotal'), formatMoney(totals.subtotal))}
        ${totals.coupons.map(({ label, amount }) => row(coupon(label), formatMoney(negate(amount))))}
        ${totals.fees.map(({ label, amount }) => row(label, formatMoney(amount)))}
        ${needsShipping ? row(t(host, 'checkout.delivery'), delivery ?? '–') : nothing}
        ${totals.taxIncluded ? nothing : taxes.map(({ tax, amount }) => row(tax, amount))}
      </dl>
      <dl class="till-total">${row(t(host, 'checkout.total'), formatMoney(totals.total))}</dl>
      ${totals.taxIncluded ? taxes.map((tax) => html`<p class="till-small">${t(host, 'checkout.includesTax', tax)}</p>`) : nothing}`;
  }

  render({ lines, totals, needsShipping }: CartState, coupons: boolean, pending: boolean): TemplateResult {
    const { host } = this;
    const title = t(host, 'checkout.summary');
    const total = totals && formatMoney(totals.total);
    const toggle = (): void => {
      this.#open = !this.#open;
      host.requestUpdate();
    };
    return html`<section class="till-summary" aria-label=${title} aria-busy=${pending}>
        <h2>${title}</h2>
        <button class="till-fold" aria-expanded=${this.#open} @click=${toggle}>
          <span>${title}</span><bdi>${total}</bdi>
        </button>
        <div class="till-folded">
          <ul>
            ${lines.map((line) => this.#renderLine(line))}
          </ul>
          ${coupons ? this.#renderCouponForm() : nothing}
          ${totals && this.#renderTotals(totals, needsShipping)}
        </div>
      </section>
      <p class="unseen" role="status">${t(host, 'checkout.total')} ${total}</p>`;
  }
}
