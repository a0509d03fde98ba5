import { offerOf, quantityOf } from '@tillkit/core/internal';
import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from '../base/decorators.ts';
import { define } from '../base/define.ts';
import { positiveNumber } from '../base/number-attributes.ts';
import { ProductElement } from '../base/product-element.ts';
import { baseStyles } from '../base/styles.ts';
import { styles } from './quantity.styles.ts';
import { stepper, stepperStyles } from './stepper.ts';

const ONE = { min: 1, max: 1, step: 1 };

/**
 * How many of a product its `till-add-to-cart` adds, within the shop's minimum, maximum and step.
 *
 * @tag till-quantity
 * @slot fallback - Shown when the product cannot be loaded.
 * @csspart stepper - The frame.
 * @csspart stepper-button - The minus and plus buttons.
 * @csspart stepper-input - The number field.
 * @fires change - The shopper changed the quantity.
 * @fires till-error - The product could not be loaded.
 */
export class TillQuantity extends ProductElement {
  static override styles = [baseStyles, stepperStyles, styles];

  /** The quantity. The nearest one that the shop allows is shown and added. */
  @property({ converter: positiveNumber }) value?: number;

  @state() private note = '';
  #passedOn?: number;

  protected override willUpdate(): void {
    super.willUpdate();
    const { scope, state, value } = this;
    if (!scope || !state.product || value === undefined) return;
    if (value === this.#passedOn && state.quantity !== undefined) return;
    this.#passedOn = value;
    scope.update({ quantity: Number(value as unknown) || undefined });
    this.state = scope.$state.get();
  }

  override render(): TemplateResult {
    if (this.state.error) return html`<slot name="fallback"></slot>`;
    const offer = offerOf(this.state);
    if (offer?.external ?? offer?.type === 'grouped') return html`${nothing}`;
    return html`${stepper(this, {
        name: offer?.name ?? '',
        value: offer ? quantityOf(this.state, offer) : 1,
        limits: offer?.limits ?? ONE,
        disabled: !offer?.inStock || !offer.purchasable,
        change: (quantity, note) => {
          this.note = note;
          this.value = this.#passedOn = quantity;
          this.scope?.update({ quantity });
          this.dispatchEvent(new Event('change', { bubbles: true, composed: true }));
        },
      })}
      <p class="muted" role="status">${this.note}</p>`;
  }
}

define('till-quantity', TillQuantity);

declare global {
  interface HTMLElementTagNameMap {
    'till-quantity': TillQuantity;
  }
}
