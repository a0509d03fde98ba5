import { priceOf, readPrice, writePrice, type Choice, type Facets } from '@tillkit/core/internal/listing';
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { alert } from '../base/alert.ts';
import { t } from './strings.ts';

type End = 'min' | 'max';

/** The two price fields. A value applies on Enter or on leaving the field; an unreadable one stays to be mended. */
export class PriceFields {
  #host: Element & { requestUpdate(): void };
  #choose: (changes: Partial<Choice>) => void;
  #drafts: Partial<Record<End, string>> = {};
  #unreadable = new Set<End>();

  constructor(host: Element & { requestUpdate(): void }, choose: (changes: Partial<Choice>) => void) {
    this.#host = host;
    this.#choose = choose;
  }

  reset(): void {
    this.#drafts = {};
    this.#unreadable.clear();
  }

  render(choice: Choice, { prices, currency }: Facets): TemplateResult | undefined {
    if (!currency) return undefined;
    const field = (end: End, label: string): TemplateResult => {
      const units = choice[end];
      const note = ({ target }: Event): void => {
        this.#drafts[end] = (target as HTMLInputElement).value;
      };
      const apply = ({ target }: Event): void => {
        const value = readPrice((target as HTMLInputElement).value, currency);
        this.#host.requestUpdate();
        if (Number.isNaN(value)) {
          this.#unreadable.add(end);
          return;
        }
        this.#unreadable.delete(end);
        this.#drafts[end] = undefined;
        this.#choose({ [end]: value });
      };
      return html`<label class="field">
        <span class="muted" aria-hidden="true">${(currency.prefix || currency.suffix).trim()}</span>
        <input
          part="price-input"
          inputmode="decimal"
          autocomplete="off"
          aria-label=${label}
          aria-invalid=${this.#unreadable.has(end)}
          placeholder=${prices ? writePrice(prices[end]) : ''}
          .value=${live(this.#drafts[end] ?? (units === undefined ? '' : writePrice(priceOf(units, currency))))}
          @input=${note}
          @change=${apply}
        />
      </label>`;
    };
    const host = this.#host;
    return html`<div class="prices">
        ${field('min', t(host, 'lowestPrice'))}<span class="muted" aria-hidden="true">–</span
        >${field('max', t(host, 'highestPrice'))}
      </div>
      ${alert(this.#unreadable.size ? t(host, 'priceUnreadable') : undefined)}`;
  }
}
