import type { ShopConfig } from '../config/types.ts';
import { isUncertain, TillError } from '../errors.ts';
import type { FieldValues } from '../fields/types.ts';
import type { Gateway, OrderForm, OrderOutcome, Payment } from '../order/types.ts';
import type { Connection } from '../shop/shop.ts';
import { webUrl } from '../values/typed.ts';
import { addressesOf } from './checkout-api.ts';
import { PLUGIN, sourceOfConfig } from './config-api.ts';
import { call, refusalOf, type Reply } from './http.ts';
import { readProblems, type WireRefusal } from './order-problems.ts';
import { objectOf, rowsOf, stringOf } from './read-loosely.ts';
import { readInteger, readMoney } from './read-values.ts';
import { sessionOf } from './session.ts';

interface WirePlaced {
  order_id?: number;
  order_key?: string;
  status?: string;
  payment_result?: {
    payment_status?: string;
    payment_details?: { key: string; value: string }[];
    redirect_url?: string;
  } | null;
}

type Answer = Pick<Reply, 'status' | 'body'>;

function readPlaced(wire: WirePlaced, email: string, base: string): OrderOutcome {
  const { payment_result: result } = wire;
  const [id, key] = [readInteger(wire.order_id), stringOf(wire.order_key)];
  // "Declined" invites another order, so it is never a guess.
  if (typeof result?.payment_status !== 'string') throw new TillError('bad-reply', { cause: wire });
  if (!/^(success|pending)$/.test(result.payment_status)) return { kind: 'declined' };
  const details = Object.fromEntries(
    rowsOf(result.payment_details).map(({ key, value }) => [stringOf(key), value]),
  );
  const address = stringOf(result.redirect_url);
  // A bare fragment is a message to the gateway's own script.
  const url = address.startsWith('#') ? undefined : webUrl(address, base);
  const unpaid = /^(pending|failed|checkout-draft)$/.test(wire.status ?? '');
  const isReceipt = !!url && !unpaid && new URL(url).searchParams.get('key') === key;
  return {
    kind: 'accepted',
    order: { id, key, email, url: isReceipt ? url : undefined },
    unpaid,
    next: isReceipt ? undefined : url,
    details: { redirect: address, ...details },
  };
}

/** Throws when the answer does not tell whether there is an order. */
function readAnswer(answer: Answer, email: string, shop: Connection): OrderOutcome {
  const body = (answer.body ?? {}) as WirePlaced & WireRefusal & { data?: { tillkit_total?: number } };
  if (body.order_id && body.payment_result) return readPlaced(body, email, shop.url);
  const error = refusalOf(answer);
  if (!error || body.code === 'tillkit_order_running') throw new TillError('bad-reply', { cause: body });
  if (isUncertain(error)) throw error;
  if (error.code === 'session') return { kind: 'failed', error };
  // A gateway's words can tell a fraudster which check failed, so they go no further.
  if (/_payment_error$/.test(body.code ?? '')) return { kind: 'declined' };
  const currency = shop.$currency.get();
  if (body.code === 'tillkit_total_changed' && currency)
    return { kind: 'total', total: readMoney(body.data?.tillkit_total, currency) };
  return { kind: 'invalid', problems: readProblems(body) };
}

/** Call it within a turn. `key` and the total mean something to the plugin alone. */
export async function postOrder(
  shop: Connection,
  form: OrderForm,
  payment: Payment,
  key: string,
): Promise<OrderOutcome> {
  const body = {
    ...addressesOf(form.billing, form.shipping),
    additional_fields: form.additional,
    customer_note: form.note,
    create_account: !!form.account,
    customer_password: form.account?.password,
    extensions: form.extensions,
    payment_method: payment.method || undefined,
    payment_data: Object.entries(payment.data ?? {}).map(([key, value]) => ({ key, value })),
    tillkit_attempt: key,
    tillkit_total: String(form.total.amount),
  };
  const send = async (): Promise<OrderOutcome> =>
    readAnswer(await sessionOf(shop).call('checkout', { body }), String(form.billing.email ?? ''), shop);
  const outcome = await send();
  // A refused nonce changed nothing, and came with a fresh one.
  const isStale = outcome.kind === 'failed' && outcome.error.code === 'session';
  return isStale && !sessionOf(shop).usesToken ? send() : outcome;
}

/** Asks the plugin what it answered to an attempt. */
export async function lookUpAttempt(
  shop: Connection,
  key: string,
  email: string,
): Promise<OrderOutcome | 'none' | 'running'> {
  const reply = await call(shop, `${PLUGIN}attempts/${key}`, { headers: sessionOf(shop).headers() });
  const { state, reply: answer } = reply.body as { state?: string; reply?: Answer };
  if (state === 'none' || state === 'running') return state;
  try {
    return answer ? readAnswer(answer, email, shop) : { kind: 'unknown' };
  } catch {
    return { kind: 'unknown' };
  }
}

export async function saveAddresses(
  shop: Connection,
  billing: FieldValues,
  shipping?: FieldValues,
): Promise<void> {
  await sessionOf(shop).call('cart/update-customer', { body: addressesOf(billing, shipping) });
}

/** The shop leaves the addresses out when it copies a token's cart. This asks the plugin to put them back. */
export function keepingAddress(page: string): string {
  const url = new URL(page);
  if (url.searchParams.has('session')) url.searchParams.set('tillkit_address', '1');
  return url.href;
}

export function gatewaysOf(config?: ShopConfig): Gateway[] {
  const wire = config && (sourceOfConfig(config) as { gateways?: Partial<Gateway>[] | null });
  return rowsOf(wire?.gateways).map((gateway) => ({
    id: stringOf(gateway.id),
    title: stringOf(gateway.title),
    description: stringOf(gateway.description),
    redirects: gateway.redirects === true,
    settings: objectOf(gateway.settings) ?? {},
  }));
}
