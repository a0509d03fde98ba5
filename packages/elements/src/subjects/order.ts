export { TillOrder } from '../order/order.ts';
export { registerPaymentAdapter } from '../payment/adapters.ts';
export type { PaymentAdapter, PaymentContext, PaymentFields } from '../payment/adapters.ts';
