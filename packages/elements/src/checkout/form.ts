import { formatMoney, type Money } from '@tillkit/core';
import { byGroup, GROUPS, type Checkout, type Group } from '@tillkit/core/internal/checkout';
import { html, nothing, type TemplateResult } from 'lit';
import { cartOf } from '../base/cart.ts';
import { t as common } from '../base/strings.ts';
import '../checkout-fields/checkout-fields.ts';
import { explain } from '../i18n/translate.ts';
import type { PaymentSection } from '../payment/payment-section.ts';
import type { TillCheckout } from './checkout.ts';
import { renderRates } from './rates.ts';
import { t } from './strings.ts';

type Fields = HTMLElementTagNameMap['till-checkout-fields'];
export type Placed = NonNullable<Awaited<ReturnType<PaymentSection['place']>>['placed']>;

/** The form, from the contact details to the button, and what happens when that is pressed. */
export class CheckoutForm {
  #placed?: Placed;
  #submitting = false;
  #problems: string[] = [];

  constructor(
    readonly host: TillCheckout,
    readonly checkout: Checkout,
    readonly payment: PaymentSection,
  ) {}

  get placed(): Placed | undefined {
    return this.#placed ?? this.payment.recovered;
  }

  get busy(): boolean {
    return this.#submitting || this.payment.busy;
  }

  #part(group: Group): Fields | null {
    return this.host.querySelector<Fields>(`till-checkout-fields[group=${group}]`);
  }

  async #rendered(): Promise<void> {
    this.host.requestUpdate();
    await this.host.updateComplete;
    await Promise.all(GROUPS.flatMap((group) => this.#part(group)?.updateComplete ?? []));
  }

  /** Every part shows its errors. The topmost goes last, and so keeps the focus. */
  #validate(): boolean {
    return [...GROUPS]
      .reverse()
      .map((group) => this.#part(group)?.reportValidity() ?? true)
      .every(Boolean);
  }

  async #place(total: Money): Promise<void> {
    const { host, checkout } = this;
    checkout.commit(true);
    await checkout.sync.flush();
    await this.#rendered();
    // Another country's form may have come meanwhile.
    if (checkout.sync.error || !this.#validate()) return;
    const visible = byGroup((group) => this.#part(group)?.visibleValues ?? {});
    const { placed, problems } = await this.payment.place(
      checkout.orderForm(visible, total, !host.noAttribution),
    );
    this.#placed = placed;
    if (problems) this.#problems = checkout.object(problems, visible);
  }

  async #submit(event: SubmitEvent, total: Money): Promise<void> {
    event.preventDefault();
    if (this.busy) return;
    this.#problems = [];
    this.checkout.object([], this.checkout.values);
    this.#submitting = true;
    await this.#rendered();
    const valid = this.#validate();
    try {
      if (valid) await this.#place(total);
    } catch (cause) {
      this.#problems = [explain(this.host, this.host.fail(cause))];
    }
    this.#submitting = false;
    await this.#rendered();
    if (!valid) return;
    const find = (selector: string): HTMLElement | null => this.host.querySelector(selector);
    (find('.till-problems') ?? find('.till-form [aria-invalid=true]'))?.focus();
  }

  #renderFields(group: Group): TemplateResult | typeof nothing {
    const { checkout } = this;
    const fields = checkout.fields[group];
    if (!fields.length) return nothing;
    return html`<till-checkout-fields
      group=${group}
      .fields=${fields}
      .values=${checkout.values[group]}
      .errors=${checkout.errors[group]}
      .ruleData=${checkout.ruleData(group)}
      @till-field-change=${({ detail }: GlobalEventHandlersEventMap['till-field-change']) => {
        checkout.change(group, detail.values, detail.committed);
      }}
    ></till-checkout-fields>`;
  }

  #renderSection(group: 'shipping' | 'billing' | 'order', after?: TemplateResult): unknown {
    const title = t(this.host, `checkout.${group}`);
    return this.checkout.fields[group].length
      ? html`<section aria-label=${title}>
          <h2>${title}</h2>
          ${this.#renderFields(group)}${after}
        </section>`
      : nothing;
  }

  #renderProblems(): unknown {
    const { host } = this;
    const { sync } = this.checkout;
    const { error } = sync;
    const messages = new Set([...this.#problems, ...cartOf(host.shop).$state.get().problems]);
    if (error) messages.add(explain(host, error));
    if (!messages.size) return nothing;
    return html`<div class="till-problems" role="alert" tabindex="-1">
      ${this.#problems.length ? html`<p class="till-name">${t(host, 'checkout.problems')}</p>` : nothing}
      ${[...messages].map((message) => html`<p>${message}</p>`)}
      ${error && html`<button type="button" class="till-link" @click=${() => sync.flush()}>${common(host, 'tryAgain')}</button>`}
    </div>`;
  }

  render(total: Money): TemplateResult {
    const { host, checkout, payment, busy } = this;
    const { details, shape, setup } = checkout;
    const link = (url: string | undefined, key: 'termsLink' | 'privacyLink'): unknown =>
      url && html`<a href=${url} target="_blank" rel="noopener">${t(host, `checkout.${key}`)}</a>`;
    const sameAddress = html`<label class="till-choice">
      <input
        type="checkbox"
        .checked=${shape.shared}
        @change=${(event: Event) => {
          checkout.setSeparate(!(event.target as HTMLInputElement).checked);
        }}
      />
      ${t(host, 'checkout.sameAddress')}
    </label>`;
    const { methods, needsPayment } = details;
    const { billing, shipping } = checkout.gather();
    // A cart that is kept by token does not follow a sign-in on the shop's own site.
    const signIn = shape.guest && setup.urls.account?.startsWith(`${location.origin}/`) && setup.urls.account;

    return html`<form
      class="till-form"
      novalidate
      @submit=${(event: SubmitEvent) => this.#submit(event, total)}
    >
      <section>
        <div class="till-row">
          <h2>${t(host, 'checkout.contact')}</h2>
          ${signIn ? html`<a class="till-small" href=${signIn}>${t(host, 'checkout.signIn')}</a>` : nothing}
        </div>
        ${this.#renderFields('contact')}${this.#renderFields('account')}
      </section>
      ${this.#renderSection('shipping', sameAddress)}${this.#renderSection('billing')}
      ${details.cart.needsShipping ? renderRates(host, checkout) : nothing}${this.#renderSection('order')}
      ${payment.render({ methods, needsPayment, total, billing, shipping })}
      <section>
        ${this.#renderFields('terms')}${this.#renderProblems()}
        <button class="button till-place" aria-disabled=${busy} ?disabled=${!busy && !payment.canPlace}>
          ${busy ? t(host, 'checkout.placing') : html`${t(host, 'checkout.place')} <span aria-hidden="true">·</span> <bdi>${formatMoney(total)}</bdi>`}
        </button>
        <p class="till-small till-legal">
          ${link(host.termsUrl ?? setup.urls.terms, 'termsLink')}${link(setup.urls.privacy, 'privacyLink')}
        </p>
      </section>
    </form>`;
  }
}
