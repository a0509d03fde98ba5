import { formatMoney, type CartTotals } from '@tillkit/core';
import { negate } from '@tillkit/core/internal';
import { html, type TemplateResult } from 'lit';
import { alert } from '../base/alert.ts';
import type { CartActions } from './cart-actions.ts';
import { t } from './strings.ts';

const row = (label: unknown, value: string): TemplateResult =>
  html`<div part="totals-row" class="row">
    <dt>${label}</dt>
    <dd><bdi>${value}</bdi></dd>
  </div>`;

export function renderCoupon(actions: CartActions): TemplateResult {
  const open = (): Promise<void> => actions.later(({ showCouponForm }) => showCouponForm(actions));
  return html`<details part="coupon" @toggle=${open} @focusin=${open}>
      <summary>${t(actions.host, 'addCoupon')}</summary>
      ${actions.couponForm?.()}
    </details>
    ${alert(actions.notes.get('coupon'))}`;
}

/** Everything between the lines and the total. */
export function renderBreakdown(
  actions: CartActions,
  totals: CartTotals,
  needsShipping: boolean,
): TemplateResult {
  const { host } = actions;
  const { shipping } = totals;
  const coupon = (code: string): TemplateResult =>
    html`<span class="code">${code}</span>
      <button
        class="link muted"
        aria-label=${t(host, 'removeCoupon', { code })}
        @click=${() => actions.later(({ removeCoupon }) => removeCoupon(actions, code))}
      >
        ${t(host, 'remove')}
      </button>`;

  return html`<dl part="totals" class="amounts">
    ${row(t(host, 'subtotal'), formatMoney(totals.subtotal))}
    ${totals.coupons.map(({ label, amount }) => row(coupon(label), formatMoney(negate(amount))))}
    ${totals.fees.map(({ label, amount }) => row(label, formatMoney(amount)))}
    ${
      needsShipping
        ? row(
            html`${t(host, 'shipping')} <span class="muted">${shipping && `(${shipping.label})`}</span>`,
            shipping?.amount.amount
              ? formatMoney(shipping.amount)
              : t(host, shipping ? 'free' : 'shippingLater'),
          )
        : ''
    }
    ${totals.taxIncluded ? '' : totals.taxes.map(({ label, amount }) => row(label || t(host, 'tax'), formatMoney(amount)))}
  </dl>`;
}

export function renderTotal(host: Element, { total, taxes, taxIncluded }: CartTotals): TemplateResult {
  return html`<dl part="total" class="amounts total">${row(t(host, 'total'), formatMoney(total))}</dl>
    ${(taxIncluded ? taxes : []).map(
      ({ label, amount }) =>
        html`<p class="small muted">
          ${t(host, 'includesTax', { amount: formatMoney(amount), tax: label || t(host, 'tax') })}
        </p>`,
    )}`;
}
