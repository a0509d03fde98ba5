import { html, type TemplateResult } from 'lit';
import { define } from '../base/define.ts';
import { ProductProvider } from '../base/product-provider.ts';
import { baseStyles } from '../base/styles.ts';

/**
 * Loads a product for the pieces inside it.
 *
 * @tag till-product
 * @slot - Your own layout. Product pieces here take this product.
 * @fires till-error - The product could not be loaded.
 */
export class TillProduct extends ProductProvider {
  static override styles = [baseStyles];

  override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}

define('till-product', TillProduct);

declare global {
  interface HTMLElementTagNameMap {
    'till-product': TillProduct;
  }
}
