import { shopData } from '../data.ts';
import { ApiError } from '../http/errors.ts';
import type { Params } from '../http/params.ts';
import type { Visit } from '../visit.ts';
import { setStatus, type Order } from './orders.ts';

const TEST_GATEWAYS = [
  { id: 'test_card', title: 'Test card', description: '' },
  { id: 'test_redirect', title: 'Test redirect', description: '', redirects: true },
  { id: 'stripe', title: 'Card', description: '', settings: { publishable_key: 'pk_test_standin' } },
];

/** What the `test_shop_gateways` cookie turns on, as the plugin's config lists them. */
export const testGateways = ({ cookies }: Visit): typeof TEST_GATEWAYS =>
  cookies.get('test_shop_gateways') === '1' ? TEST_GATEWAYS : [];

export const paymentMethodsOf = (visit: Visit): string[] => [
  ...shopData.payment_methods,
  ...testGateways(visit).map(({ id }) => id),
];

/** Takes the payment, and gives the address that the gateway sends the shopper to. */
export function takePayment(visit: Visit, order: Order, method: string, params: Params): string {
  const receipt = visit.shop.links.orderReceived(order.id, order.key);
  if (method === 'test_redirect') return new URL(`/?test_pay=${order.id}`, receipt).href;
  if (method === 'test_card' || method === 'stripe') {
    const name = method === 'stripe' ? 'wc-stripe-payment-method' : 'card';
    const card = params
      .records('payment_data')
      .find((entry) => entry.string('key') === name)
      ?.string('value');
    if (card === 'pm_challenge') return `#wc-stripe-confirm-pi:${order.id}:pi_1_secret_2:nonce3`;
    if (!card || card === 'stolen') {
      setStatus(order, 'failed');
      const message = 'Reported stolen: fraud score 97.';
      throw new ApiError(400, 'woocommerce_rest_checkout_process_payment_error', message);
    }
  }
  setStatus(order, method === 'bacs' || method === 'cheque' ? 'on-hold' : 'processing');
  return receipt;
}
