import { unquote, webUrl } from '@tillkit/core/internal';
import { property } from '../base/decorators.ts';
import { TillElement } from '../base/element.ts';

export function address(typed: string | null): string | undefined {
  const text = unquote(typed ?? '');
  const url = webUrl(text, document.baseURI);
  if (text && !url) throw new RangeError('an http(s) address or a path');
  return url;
}

/**
 * The settings, parts and events that `till-cart` and `till-mini-cart` share.
 *
 * @csspart cart - The lines, totals and buttons together.
 * @csspart lines - The list of lines.
 * @csspart line - One line.
 * @csspart line-image - The picture of a line.
 * @csspart line-name - The name of a line.
 * @csspart line-details - The unit price, options and item data of a line.
 * @csspart line-total - The amount of a line.
 * @csspart stepper - The frame of a quantity.
 * @csspart stepper-button - The minus and plus buttons.
 * @csspart stepper-input - The number field.
 * @csspart remove - The button that removes a line.
 * @csspart notice - The note left by a removed line.
 * @csspart undo - The button that brings it back.
 * @csspart error - A message about a line, a coupon or the cart.
 * @csspart free-shipping - The progress toward free shipping.
 * @csspart cross-sells - The suggested products.
 * @csspart cross-sell - One of them.
 * @csspart summary - The coupon form and the breakdown.
 * @csspart coupon - The coupon form.
 * @csspart totals - The breakdown.
 * @csspart totals-row - A label and its amount.
 * @csspart footer - The total and the checkout link.
 * @csspart total - The total.
 * @csspart checkout - The checkout link.
 * @csspart empty - The empty state.
 * @slot empty - Replaces the empty state.
 * @slot footer - Content under the checkout link.
 * @fires till-cart-add - A suggested product was added, or a removal undone.
 * @fires till-cart-remove - A line was removed.
 * @fires till-error - The shop refused a change, or could not be reached.
 */
export class CartHost extends TillElement {
  /** Where "Checkout" leads. By default the shop's checkout page is looked up. */
  @property({ attribute: 'checkout-url', converter: address }) checkoutUrl?: string;

  /** Where "Continue shopping" leads from an empty cart. */
  @property({ attribute: 'continue-url', converter: address }) continueUrl?: string;

  /** Shows progress toward free shipping from this order amount, or with `auto` from the one that the plugin gives. */
  @property({ attribute: 'free-shipping' }) freeShipping?: string | number;
}
