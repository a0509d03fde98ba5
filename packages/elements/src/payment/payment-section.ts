import { formatMoney, type Money, type Shop } from '@tillkit/core';
import { webUrl } from '@tillkit/core/internal';
import { configStore } from '@tillkit/core/internal/config';
import {
  finishOrder,
  gatewaysOf,
  handOver,
  orderSince,
  placeOrder,
  resumeOrder,
  type Accepted,
  type FieldValues,
  type FormProblem,
  type OrderForm,
  type OrderOutcome,
  type PlacedOrder,
} from '@tillkit/core/internal/order';
import type { TemplateResult } from 'lit';
import type { TillElement } from '../base/element.ts';
import { emit } from '../base/events.ts';
import { explain } from '../i18n/translate.ts';
import { $adapters, type PaymentContext } from './adapters.ts';
import { listMethods, type Method } from './methods.ts';
import { Mount } from './mount.ts';
import { renderPayment, type Notice } from './payment-view.ts';
import { t } from './strings.ts';

export { paymentStyles } from './payment.styles.ts';

declare module '../base/events.ts' {
  interface TillEventDetails {
    /** The shop took an order. Not fired for one that is yet to be paid on a gateway's page. */
    'till-order-placed': { shop: Shop; order: PlacedOrder };
  }
}

interface Offer {
  methods: string[];
  needsPayment: boolean;
  total: Money;
  billing: FieldValues;
  /** Goes along to the shop's own checkout. */
  shipping?: FieldValues;
}

interface Result {
  placed?: PlacedOrder;
  problems?: FormProblem[];
}

/** The payment part of a checkout: the methods, placing the order, and what is said about it. */
export class PaymentSection {
  busy = false;
  /** An order that turned out to be placed outside `place`: after a reload, or on checking again. */
  recovered?: PlacedOrder;

  #host: TillElement;
  #offer?: Offer;
  #chosen?: string;
  #method?: Method;
  #mount?: Mount;
  #notice?: Notice;
  #since = Date.now();
  #warned?: number;

  constructor(host: TillElement) {
    this.#host = host;
    // Going back from a gateway's page can bring this one back as it was left.
    const returned = ({ persisted }: PageTransitionEvent): void => {
      if (persisted) this.#show(undefined, false);
    };
    host.addController({
      hostConnected: () => {
        addEventListener('pageshow', returned);
        queueMicrotask(() => void this.#resume());
      },
      hostDisconnected: () => {
        removeEventListener('pageshow', returned);
        this.#unmount();
      },
    });
  }

  /** For a cart that has turned empty: if another tab ordered it, that is the order to show. */
  adoptOtherTabsOrder(): void {
    this.recovered ??= orderSince(this.#host.shop, this.#since);
  }

  get canPlace(): boolean {
    if (this.busy || !this.#offer) return false;
    return !this.#offer.needsPayment || (!!this.#method?.adapter && (!this.#mount || !!this.#mount.fields));
  }

  render(offer: Offer): TemplateResult {
    const host = this.#host;
    const couldPlace = this.canPlace;
    const { status, config } = host.watch(configStore(host.shop));
    const isReady = status !== 'loading';
    const ids = isReady && offer.needsPayment ? offer.methods : [];
    const methods = listMethods(host, ids, gatewaysOf(config), host.watch($adapters));
    this.#offer = offer;
    // While an order is under way the cart empties, and a gateway's fields are still at work.
    if (!this.busy)
      this.#use(
        methods.find(({ id }) => id === this.#chosen) ?? methods.find(({ adapter }) => adapter) ?? methods[0],
      );
    if (couldPlace !== this.canPlace) queueMicrotask(() => host.requestUpdate());

    return renderPayment(host, {
      state: offer.needsPayment ? (isReady ? 'ready' : 'loading') : 'free',
      methods,
      chosen: this.#method,
      mount: this.#mount,
      busy: this.busy,
      notice: this.#notice,
      choose: (id) => {
        this.#chosen = id;
        this.#show(this.#notice?.actions && this.#notice);
      },
      leave: () => void this.#handOver(offer),
    });
  }

  async place(form: OrderForm): Promise<Result> {
    if (!this.canPlace) return {};
    const method = this.#method?.id ?? '';
    const fields = this.#mount?.fields;
    this.#show(undefined, true);
    let data;
    try {
      data = await fields?.collect(this.#context(form));
    } catch (error) {
      return this.#refuse((error as Error | undefined)?.message || t(this.#host, 'paymentDeclined'));
    }
    const options = { since: this.#since, warned: this.#warned };
    const outcome = await placeOrder(this.#host.shop, form, { method, data }, options);
    if (outcome.kind !== 'accepted' || outcome.known || !fields?.confirm) return this.#conclude(outcome);
    try {
      const { paid, redirect } = (await fields.confirm(outcome.details ?? {})) ?? {};
      if (paid) await finishOrder(this.#host.shop);
      const next = paid ? undefined : (webUrl(redirect, this.#host.shop.url) ?? outcome.next);
      return this.#conclude({ ...outcome, next, unpaid: outcome.unpaid && !paid });
    } catch {
      return this.#conclude({ kind: 'declined' });
    }
  }

  #context({ total, billing }: Pick<Offer, 'total' | 'billing'>): PaymentContext {
    return { shop: this.#host.shop, total, billing, settings: this.#method?.settings ?? {} };
  }

  #use(method?: Method): void {
    this.#method = method;
    if (this.#mount?.gateway !== method?.id || this.#mount?.adapter !== method?.adapter) this.#unmount();
    if (!method?.adapter?.mount || !this.#offer) return;
    const context = this.#context(this.#offer);
    this.#mount ??= new Mount(method.id, method.adapter, context, () => this.#host.requestUpdate());
    this.#mount.follow(context);
  }

  #unmount(): void {
    this.#mount?.end();
    this.#mount = undefined;
  }

  #show(notice?: Notice, busy = this.busy): void {
    this.#notice = notice;
    this.busy = busy;
    this.#host.requestUpdate();
  }

  #refuse(text: string, actions?: Notice['actions']): Result {
    this.#show({ text, actions, isProblem: true }, false);
    void this.#host.updateComplete.then(() =>
      this.#host.querySelector<HTMLElement>('.till-payment-notice')?.focus(),
    );
    return {};
  }

  #conclude(outcome: OrderOutcome): Result {
    const host = this.#host;
    const warned = Date.now();
    const anyway = (): void => {
      this.#warned = warned;
      this.#show({ text: t(host, 'paymentGoAhead') });
    };
    switch (outcome.kind) {
      case 'accepted':
        return this.#accept(outcome);
      case 'invalid':
        this.#show(undefined, false);
        return { problems: outcome.problems };
      case 'declined':
        return this.#refuse(t(host, 'paymentDeclined'));
      case 'total':
        return this.#refuse(t(host, 'paymentTotalChanged', { total: formatMoney(outcome.total) }));
      case 'failed':
        return this.#refuse(explain(host, host.fail(outcome.error)));
      case 'repeat':
        return this.#refuse(t(host, 'paymentRepeat', { number: outcome.order.id }), {
          paymentAnyway: anyway,
        });
      case 'unknown':
        return this.#refuse(t(host, 'paymentUnknown'), {
          paymentCheckAgain: () => void this.#resume(),
          paymentAnyway: anyway,
        });
    }
  }

  #accept({ order, next, unpaid, known }: Accepted): Result {
    const host = this.#host;
    if (unpaid && !next) return this.#refuse(t(host, 'paymentStuck'));
    if (!known && !unpaid) emit(host, 'till-order-placed', { shop: host.shop, order });
    if (next) {
      this.#go(next);
      return {};
    }
    this.#since = Date.now() + 1;
    this.#unmount();
    this.#show(undefined, false);
    return { placed: order };
  }

  #go(url: string): void {
    this.#show({ text: t(this.#host, 'paymentLeaving') }, true);
    location.assign(url);
  }

  async #resume(): Promise<void> {
    const host = this.#host;
    const resuming = !this.busy && resumeOrder(host.shop);
    if (!resuming) return;
    this.#show({ text: t(host, 'paymentChecking') }, true);
    const outcome = await resuming;
    // A payment that never began is taken up by placing the order again, not by leaving a page just opened.
    if (outcome?.kind === 'accepted' && outcome.unpaid) this.#refuse(t(host, 'paymentStuck'));
    else if (outcome && outcome.kind !== 'invalid') this.recovered = this.#conclude(outcome).placed;
    else this.#show(undefined, false);
  }

  async #handOver({ billing, shipping }: Offer): Promise<void> {
    if (this.busy) return;
    this.#show(undefined, true);
    try {
      this.#go(await handOver(this.#host.shop, billing, shipping));
    } catch (error) {
      this.#refuse(explain(this.#host, this.#host.fail(error)));
    }
  }
}
