import { unquote } from '@tillkit/core/internal';
import {
  adviseOnExtras,
  extrasOf,
  optionFormOf,
  type OptionForm,
  type ProductOption,
} from '@tillkit/core/internal/extras';
import { html, type TemplateResult } from 'lit';
import { property } from '../base/decorators.ts';
import { define } from '../base/define.ts';
import { ProductElement } from '../base/product-element.ts';
import { baseStyles } from '../base/styles.ts';
import { controlId, renderField } from './field.ts';
import { styles } from './option.styles.ts';
import { t } from './strings.ts';

/**
 * Fields for a product's options, such as an engraving. `till-add-to-cart` puts their values on the cart line.
 * Needs the plugin.
 *
 * @tag till-option
 * @slot fallback - Shown when the product cannot be loaded.
 * @csspart field - One option, with its label and error.
 * @csspart label - An option's label.
 * @csspart control - The input, text area, dropdown or checkbox.
 * @csspart count - How many characters are used.
 * @csspart error - What is wrong with a value.
 * @fires till-error - The product could not be loaded.
 */
export class TillOption extends ProductElement {
  static override styles = [baseStyles, styles];

  /** The key of the one option to show. Without it, all of the product's are shown. */
  @property() name = '';

  #joined?: { form: OptionForm; key: string; leave: () => void };

  #join(form?: OptionForm, key = ''): void {
    const left = this.#joined;
    if (form === left?.form && (!form || key === left?.key)) return;
    this.#joined = form && {
      form,
      key,
      leave: form.join({
        shows: (option) => !key || option.key === key,
        focus: (option: ProductOption) => this.shadowRoot?.getElementById(controlId(option))?.focus(),
        ticked: () => t(this, 'extraTicked'),
      }),
    };
    left?.leave();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#join();
  }

  protected override willUpdate(): void {
    super.willUpdate();
    const { product } = this.state;
    this.#join(
      product && this.scope && optionFormOf(this.scope, product),
      unquote(this.name || '').toLowerCase(),
    );
  }

  override render(): TemplateResult {
    const { product, error } = this.state;
    if (error) return html`<slot name="fallback"></slot>`;
    if (!product || !this.#joined) return html`<div class="skeleton"></div>`;
    const { form, key } = this.#joined;
    this.watch(form.$values);
    const options = form.options.filter((option) => !key || option.key === key);
    if (!options.length && (key || !extrasOf(product).options))
      adviseOnExtras(this.shop, 'till-option', 'options', key);
    return html`${options.map((option) => renderField(this, form, option))}`;
  }
}

define('till-option', TillOption);

declare global {
  interface HTMLElementTagNameMap {
    'till-option': TillOption;
  }
}
