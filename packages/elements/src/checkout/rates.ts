import { formatMoney } from '@tillkit/core';
import type { Checkout, Parcel } from '@tillkit/core/internal/checkout';
import { html, nothing, type TemplateResult } from 'lit';
import { t } from './strings.ts';

function renderParcel(host: Element, checkout: Checkout, parcel: Parcel): TemplateResult {
  const { sync, details } = checkout;
  const several = details.parcels.length > 1;
  const chosen = sync.chosen.get(parcel.id) ?? parcel.rates.find(({ selected }) => selected)?.id;
  return html`${several ? html`<p class="till-small"><b>${parcel.name}</b> ${parcel.contents.join(', ')}</p>` : nothing}
  ${
    parcel.rates.length
      ? html`<div
          class="till-rates"
          role="radiogroup"
          aria-label=${several ? parcel.name : t(host, 'checkout.delivery')}
        >
          ${parcel.rates.map(
            ({ id, name, description, price }) =>
              html`<label class="till-choice">
                <input
                  type="radio"
                  name="till-rate-${parcel.id}"
                  .checked=${id === chosen}
                  @change=${() => {
                    sync.chooseRate(parcel.id, id);
                  }}
                />
                <span>${name} <span class="till-small">${description}</span></span>
                <bdi>${price.amount ? formatMoney(price) : t(host, 'checkout.free')}</bdi>
              </label>`,
          )}
        </div>`
      : renderNone(host, checkout)
  }`;
}

function renderNone(host: Element, { details, sync }: Checkout): TemplateResult {
  const { address_1: street, city } = details.addresses.shipping;
  const known = street && city && !sync.pending;
  return html`<p class="till-note" role="status">
    ${t(host, known ? 'checkout.noRates' : 'checkout.ratesLater')}
  </p>`;
}

/** The choice of a shipping rate for each package. */
export function renderRates(host: Element, checkout: Checkout): TemplateResult {
  const { parcels } = checkout.details;
  return html`<section>
    <h2>${t(host, 'checkout.delivery')}</h2>
    ${parcels.length ? parcels.map((parcel) => renderParcel(host, checkout, parcel)) : renderNone(host, checkout)}
  </section>`;
}
