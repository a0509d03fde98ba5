export { TillAddToCart } from './add-to-cart/add-to-cart.ts';
export { TillCart } from './cart/cart.ts';
export { TillCartCount } from './cart-count/cart-count.ts';
export { TillCartTotal } from './cart-total/cart-total.ts';
export { TillFreeShipping } from './free-shipping/free-shipping.ts';
export { TillMiniCart } from './mini-cart/mini-cart.ts';
export { TillPrice } from './price/price.ts';
export { TillProductCard } from './product-card/product-card.ts';
export { TillQuantity } from './quantity/quantity.ts';
export { TillShop } from './shop/shop.ts';

export type { TillEventMap } from './base/events.ts';
export { addTranslations } from './i18n/translations.ts';
