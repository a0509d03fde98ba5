import { warn } from '@tillkit/core/internal';
import type { PaymentAdapter, PaymentContext, PaymentFields } from './adapters.ts';

/** One adapter's fields. The container outlives renders, so that what was typed in it stays. */
export class Mount {
  readonly container = Object.assign(document.createElement('div'), { className: 'till-payment-fields' });
  fields?: PaymentFields;
  failed = false;
  #context: PaymentContext;
  #ended = false;

  constructor(
    readonly gateway: string,
    readonly adapter: PaymentAdapter,
    context: PaymentContext,
    changed: () => void,
  ) {
    this.#context = context;
    void this.#start().then(changed);
  }

  async #start(): Promise<void> {
    this.container.ariaBusy = 'true';
    // The render that asked for the container puts it in the page.
    await Promise.resolve();
    const first = this.#context;
    try {
      const fields = await this.adapter.mount?.(this.container, first);
      if (typeof fields?.collect !== 'function') throw new TypeError('mount must return { collect }');
      this.fields = fields;
      if (this.#ended) fields.unmount?.();
      else if (this.#context.total.amount !== first.total.amount) fields.update?.(this.#context);
    } catch (error) {
      this.failed = true;
      warn(
        `The adapter for "${this.gateway}" did not start, so the shop's own checkout is offered: ${String(error)}`,
      );
    }
    this.container.ariaBusy = null;
  }

  follow(context: PaymentContext): void {
    const isDifferent = context.total.amount !== this.#context.total.amount;
    this.#context = context;
    if (isDifferent) this.fields?.update?.(context);
  }

  end(): void {
    this.#ended = true;
    this.fields?.unmount?.();
  }
}
