import { ApiError } from '../http/errors.ts';
import { errorReply, type Handler, type Reply, type Routes } from '../http/router.ts';
import type { Shop } from '../shop.ts';
import { testGateways } from './gateways.ts';

const replies = new WeakMap<Shop, Map<string, Reply>>();

function attemptsOf(shop: Shop): Map<string, Reply> {
  const attempts = replies.get(shop) ?? new Map<string, Reply>();
  replies.set(shop, attempts);
  return attempts;
}

/** With the plugin, a key that has made an order gets the same answer again. */
export const onceForEachKey =
  (handler: Handler): Handler =>
  (visit, params, call) => {
    const key = visit.hasPlugin ? params.string('tillkit_attempt') : undefined;
    if (key === undefined) return handler(visit, params, call);
    if (!/^[\da-f]{32}$/.test(key))
      throw new ApiError(400, 'tillkit_invalid_attempt', 'tillkit_attempt must be 32 hexadecimal digits.');
    const attempts = attemptsOf(visit.shop);
    const name = `${visit.session.id} ${key}`;
    const known = attempts.get(name);
    if (known?.status === 200) return known;
    try {
      const reply = { status: 200, ...handler(visit, params, call) };
      attempts.set(name, reply);
      return reply;
    } catch (error) {
      attempts.set(name, errorReply(error));
      throw error;
    }
  };

const TITLES: Record<string, string> = { bacs: 'Bank transfer', cheque: 'Cheque', cod: 'Cash on delivery' };
const ACCOUNT = {
  holder: 'Test Shop & Co',
  bank: 'Test Bank',
  number: '',
  sort_code: '',
  iban: 'GB00 TEST 0000 0012 3456 78',
  bic: '',
};

/** The plugin's routes about orders. */
export const orderRoutes: Routes = {
  'GET /attempts/:key': (visit, params, { headers }) => {
    const owner = visit.shop.credentials.tokenOwner(headers.get('Cart-Token')) ?? visit.session.id;
    const key = params.string('key') ?? '';
    const attempts = attemptsOf(visit.shop);
    const reply = attempts.get(`${owner} ${key}`);
    if (reply) return { body: { state: 'answered', reply } };
    const hasArrived = [...attempts.keys()].some((name) => name.endsWith(` ${key}`));
    return { body: { state: hasArrived ? 'broken' : 'none' } };
  },

  'GET /orders/:id': (visit, params) => {
    const order = visit.shop.orders.get(Number(params.string('id')));
    if (!order || order.key !== params.string('key'))
      throw new ApiError(404, 'tillkit_no_order', 'No order has this number and key.');
    const { method } = order;
    const gateways = testGateways(visit);
    return {
      body: {
        number: String(order.id),
        method: TITLES[method] ?? gateways.find(({ id }) => id === method)?.title ?? '',
        instructions: '',
        accounts: gateways.length && method === 'bacs' && order.status === 'on-hold' ? [ACCOUNT] : [],
      },
    };
  },
};
