import { unquote, warn } from '@tillkit/core/internal';
import type { Gateway } from '@tillkit/core/internal/order';
import type { PaymentAdapter } from './adapters.ts';
import { t } from './strings.ts';

export interface Method {
  id: string;
  title: string;
  description: string;
  settings: Record<string, unknown>;
  /** Absent when only the shop's own checkout can take it. */
  adapter?: PaymentAdapter;
}

const OFFLINE = new Map<string, 'paymentBacs' | 'paymentCheque' | 'paymentCod'>([
  ['bacs', 'paymentBacs'],
  ['cheque', 'paymentCheque'],
  ['cod', 'paymentCod'],
]);
const PLAIN: PaymentAdapter = {};
const REDIRECT: PaymentAdapter = { redirects: true };
const STRIPE: PaymentAdapter = {
  mount: async (container, context) => (await import('./stripe.ts')).mountStripe(container, context),
};

const titleFrom = (id: string): string =>
  id.replace(/[_-]+/g, ' ').replace(/^./, (first) => first.toUpperCase());

/** The cart's methods, in its order. Those that cannot be taken here and have no title become one choice. */
export function listMethods(
  host: Element,
  ids: string[],
  gateways: Gateway[],
  adapters: Map<string, PaymentAdapter>,
): Method[] {
  const marked = unquote(host.getAttribute('redirect-gateways') ?? '')
    .toLowerCase()
    .split(/[\s,]+/);
  const methods = ids.flatMap((id): Method[] => {
    const gateway = gateways.find((known) => known.id === id);
    const settings = gateway?.settings ?? {};
    const offline = OFFLINE.get(id);
    const adapter =
      adapters.get(id) ??
      (offline && PLAIN) ??
      (gateway?.redirects || marked.includes(id.toLowerCase()) ? REDIRECT : undefined) ??
      (id === 'stripe' && settings.publishable_key ? STRIPE : undefined);
    if (!adapter)
      warn(
        `The gateway "${id}" has no adapter, so it is offered at the shop's own checkout. If it only redirects, add redirect-gateways="${id}" to <till-checkout>; otherwise call registerPaymentAdapter.`,
      );
    if (!adapter && !gateway?.title) return [];
    const title = gateway?.title || adapter?.title || (offline ? t(host, offline) : titleFrom(id));
    const description =
      gateway?.description ?? adapter?.description ?? (offline ? t(host, `${offline}Hint`) : '');
    return [{ id, title, description, settings, adapter }];
  });
  if (methods.length < ids.length)
    methods.push({ id: '', title: t(host, 'paymentOther'), description: '', settings: {} });
  return methods;
}
