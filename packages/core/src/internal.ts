/** What `@tillkit/elements` needs besides the public API. Not public: any release may change it. */
export { errorMessages, toTillError } from './errors.ts';
export { report, warn } from './report.ts';
export { shared } from './shared.ts';
export { findShop, noShop, perShop, viewOf } from './shop/shop.ts';
export { $surroundings, surroundingsChanged } from './shop/surroundings.ts';
export { pageParams } from './woo/address.ts';
export { toText } from './woo/text.ts';
export { negate } from './values/money.ts';
export { readNumber } from './values/number.ts';
export { fitQuantity } from './values/quantity.ts';
export { trusted } from './values/trusted.ts';
export { unquote, webUrl } from './values/typed.ts';

export { engineOf } from './cart/engine.ts';
export { freeShipping } from './cart/free-shipping.ts';
export { restoration } from './cart/undo.ts';
export { checkoutPageOf } from './woo/pages.ts';

export { currencyOf } from './catalog/currency.ts';
export { readReference } from './catalog/reference.ts';
export { additionOf, createScope, offerOf, quantityOf } from './catalog/scope.ts';
export type { Contributor, ProductScope, ScopeState } from './catalog/scope.ts';
