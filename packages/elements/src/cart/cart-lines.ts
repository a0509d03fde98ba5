import { formatMoney, type CartLine, type Image, type Product } from '@tillkit/core';
import { additionOf, fitQuantity } from '@tillkit/core/internal';
import { html, nothing, type TemplateResult } from 'lit';
import { alert } from '../base/alert.ts';
import { BAG, icon } from '../base/icon.ts';
import { stepper } from '../quantity/stepper.ts';
import type { CartActions } from './cart-actions.ts';
import { t } from './strings.ts';

const thumbnail = (image?: Image): TemplateResult =>
  html`<div part="line-image" class="thumbnail">
    ${image ? html`<img loading="lazy" src=${image.thumbnail} alt="" />` : icon(BAG)}
  </div>`;

const nameLink = ({ name, url }: CartLine | Product): TemplateResult =>
  html`<a part="line-name" class="name" href=${url ?? nothing}>${name}</a>`;

export function renderLine(actions: CartActions, line: CartLine): TemplateResult {
  const { host } = actions;
  const { name, quantity, regularPrice, lowStock } = line;
  const stock = line.backorder ? t(host, 'backorder') : lowStock && t(host, 'lowStock', { count: lowStock });
  const price = formatMoney(line.price);
  return html`<li part="line" class="line" id=${line.key}>
    ${thumbnail(line.image)}
    <div>
      <div class="row">${nameLink(line)}<bdi part="line-total">${formatMoney(line.total)}</bdi></div>
      <div part="line-details" class="small muted">
        <p>
          ${quantity === 1 ? price : t(host, 'each', { price })}
          ${regularPrice && html`<del>${formatMoney(regularPrice)}</del>`}
        </p>
        ${[...line.options, ...line.details].map(({ label, value }) => html`<p>${label && `${label}: `}${value}</p>`)}
        ${stock && html`<p>${stock}</p>`}
      </div>
      <div class="row controls">
        ${stepper(host, {
          name,
          value: quantity,
          limits: line.limits,
          disabled: !line.key,
          allowZero: true,
          change: (count, note) => {
            actions.setQuantity(line, count, note);
          },
        })}
        <button
          part="remove"
          class="link small muted"
          aria-label=${t(host, 'removeLine', { name })}
          ?disabled=${!line.key}
          @click=${() => actions.remove(line)}
        >
          ${t(host, 'remove')}
        </button>
      </div>
      ${alert(actions.notes.get(line.key))}
    </div>
  </li>`;
}

/** A line with item data gets no undo: what an extension put on it cannot be sent back. */
export function renderRemoved(actions: CartActions, line: CartLine): TemplateResult {
  const { host } = actions;
  const text = t(host, 'removed', { name: line.name });
  return html`<li part="notice" class="notice row" id=${line.key}>
    ${text}
    ${
      !line.details.length
        ? html`<button
            part="undo"
            class="link"
            aria-description=${text}
            @click=${() => actions.later(({ undo }) => undo(actions, line))}
          >
            ${t(host, 'undo')}
          </button>`
        : ''
    }
  </li>`;
}

export function renderCrossSell(actions: CartActions, product: Product): TemplateResult {
  const { host } = actions;
  const { name, price, maxPrice } = product;
  const add = (): Promise<boolean> => actions.add(additionOf(product, fitQuantity(1, product.limits)), name);
  return html`<li part="cross-sell" class="line">
    ${thumbnail(product.images[0])}
    <div>
      ${nameLink(product)}
      <p class="small muted">${price && formatMoney(price)}${maxPrice && ` – ${formatMoney(maxPrice)}`}</p>
    </div>
    ${
      product.purchasable && !product.needsChoice
        ? html`<button class="button quiet" aria-label=${t(host, 'addProduct', { name })} @click=${add}>
            ${t(host, 'add')}
          </button>`
        : html`<a class="button quiet" href=${product.url ?? nothing} aria-description=${name}
            >${t(host, 'view')}</a
          >`
    }
  </li>`;
}
