/** What the Stripe adapter needs, apart so that it loads with the adapter. Not public: any release may change it. */
export { stripeAmount, stripeChallenge, stripeData } from '../../woo/order-stripe.ts';
