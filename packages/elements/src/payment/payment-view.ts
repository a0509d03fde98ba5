import { html, type TemplateResult } from 'lit';
import type { Method } from './methods.ts';
import type { Mount } from './mount.ts';
import { t } from './strings.ts';

export interface Notice {
  text: string;
  isProblem?: boolean;
  actions?: Partial<Record<'paymentCheckAgain' | 'paymentAnyway', () => void>>;
}

interface View {
  state: 'loading' | 'ready' | 'free';
  methods: Method[];
  chosen?: Method;
  mount?: Mount;
  busy: boolean;
  notice?: Notice;
  choose: (id: string) => void;
  leave: () => void;
}

const hint = (text: string): TemplateResult | '' => text && html`<p class="till-payment-hint">${text}</p>`;

const button = (text: string, action?: () => void): TemplateResult =>
  html`<button type="button" class="till-payment-button" @click=${action}>${text}</button>`;

function renderDetails(host: Element, { adapter, description }: Method, { mount, leave }: View): unknown[] {
  if (!adapter || mount?.failed)
    return [hint(t(host, 'paymentElsewhere')), button(t(host, 'paymentContinue'), leave)];
  return [hint(description), adapter.redirects ? hint(t(host, 'paymentRedirects')) : '', mount?.container];
}

function renderMethods(host: Element, view: View): unknown {
  const { state, methods, chosen, busy, choose } = view;
  if (state === 'free') return hint(t(host, 'paymentFree'));
  if (state === 'loading') return html`<div class="till-payment-waiting" aria-busy="true"></div>`;
  if (!methods.length) return busy ? '' : hint(t(host, 'paymentNone'));
  return html`<div class="till-payment-methods">
    ${methods.map(
      (method) =>
        html`<div class="till-payment-method">
          <label>
            <input
              type="radio"
              name="payment_method"
              value=${method.id}
              .checked=${method.id === chosen?.id}
              ?disabled=${busy}
              @change=${() => choose(method.id)}
            />
            ${method.title}
          </label>
          ${
            method.id === chosen?.id
              ? html`<div class="till-payment-details">${renderDetails(host, method, view)}</div>`
              : ''
          }
        </div>`,
    )}
  </div>`;
}

function renderNotice(host: Element, { text, isProblem, actions = {} }: Notice): TemplateResult {
  const keys = Object.keys(actions) as (keyof typeof actions)[];
  return html`<div class="till-payment-notice" tabindex="-1" ?data-problem=${isProblem}>
    <p>${text}</p>
    ${keys.map((key) => button(t(host, key), actions[key]))}
  </div>`;
}

export const renderPayment = (host: Element, view: View): TemplateResult =>
  html`<fieldset class="till-payment">
    <legend>${t(host, 'paymentHeading')}</legend>
    ${renderMethods(host, view)}
    <div role="alert">${view.notice && renderNotice(host, view.notice)}</div>
  </fieldset>`;
