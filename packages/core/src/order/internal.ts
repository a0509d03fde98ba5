/** What the elements need to place and show an order. Not public: any release may change it. */
export { attemptOf } from './attempt.ts';
export { handOver } from './handover.ts';
export { finishOrder, orderSince, placeOrder, resumeOrder } from './place.ts';
export { gatewaysOf } from '../woo/order-api.ts';
export { fetchOrder, fetchOrderNotes, orderInAddress } from '../woo/order-read.ts';
export type * from './types.ts';
export type { FieldValues } from '../fields/types.ts';
