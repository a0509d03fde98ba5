import { translator } from '../i18n/translate.ts';

export const english = {
  yourCart: 'Your cart',
  close: 'Close',
  emptyCart: 'Your cart is empty',
  emptyCartHint: 'Anything you add will show up here.',
  continueShopping: 'Continue shopping',
  remove: 'Remove',
  removeLine: 'Remove {name}',
  removed: 'Removed {name}.',
  undo: 'Undo',
  quantityChanged: '{name}: quantity {count}. Total {total}.',
  each: '{price} each',
  backorder: 'On backorder',
  lowStock: 'Only {count} left',
  addCoupon: 'Add a coupon',
  removeCoupon: 'Remove coupon {code}',
  subtotal: 'Subtotal',
  shipping: 'Shipping',
  shippingLater: 'At checkout',
  free: 'Free',
  tax: 'Tax',
  includesTax: 'Includes {amount} {tax}',
  total: 'Total',
  checkout: 'Checkout',
  viewCart: 'View cart',
  crossSells: 'Goes well with',
  add: 'Add',
  addProduct: 'Add {name}',
  view: 'View',
};

export const t = translator(english);
