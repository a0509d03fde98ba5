import { offerOf, unquote } from '@tillkit/core/internal';
import { adviseOnExtras, extrasOf } from '@tillkit/core/internal/extras';
import { html, nothing, type TemplateResult } from 'lit';
import { flag } from '../base/attributes.ts';
import { property } from '../base/decorators.ts';
import { define } from '../base/define.ts';
import { ProductElement } from '../base/product-element.ts';
import { baseStyles } from '../base/styles.ts';
import { styles } from './meta.styles.ts';

/**
 * The custom fields of a product, or of its chosen variation, that the shop's owner has made public. Needs the plugin.
 *
 * @tag till-meta
 * @slot fallback - Shown when the product cannot be loaded.
 * @csspart list - The labels and values.
 * @csspart label - A field's label.
 * @csspart value - A field's value.
 * @fires till-error - The product could not be loaded.
 */
export class TillMeta extends ProductElement {
  static override styles = [baseStyles, styles];

  /** The meta key of the one field to show. Without it, all are shown. */
  @property() key = '';

  /** Shows values without their labels. */
  @property({ attribute: 'hide-label', converter: flag }) hideLabel = false;

  override render(): TemplateResult {
    const offer = offerOf(this.state);
    if (this.state.error) return html`<slot name="fallback"></slot>`;
    if (!offer) return html`<div class="skeleton">&nbsp;</div>`;
    const key = unquote(this.key || '');
    const { meta } = extrasOf(offer);
    const fields = meta?.filter((field) => !key || field.key === key) ?? [];
    if (!fields.length) {
      if (!meta || key) adviseOnExtras(this.shop, 'till-meta', 'meta', key);
      return html`${nothing}`;
    }
    if (this.hideLabel)
      return html`${fields.map(({ value }) => html`<p part="value"><bdi>${value}</bdi></p>`)}`;
    return html`<dl part="list">
      ${fields.map(
        ({ label, value }) =>
          html`<dt part="label" class="muted">${label}</dt>
            <dd part="value"><bdi>${value}</bdi></dd>`,
      )}
    </dl>`;
  }
}

define('till-meta', TillMeta);

declare global {
  interface HTMLElementTagNameMap {
    'till-meta': TillMeta;
  }
}
