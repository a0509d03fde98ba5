export { TillCheckout } from '../checkout/checkout.ts';
