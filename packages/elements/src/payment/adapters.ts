import type { Money, Shop } from '@tillkit/core';
import { shared } from '@tillkit/core/internal';
import { atom } from 'nanostores';

/** What an adapter is told of the order. */
export interface PaymentContext {
  shop: Shop;
  total: Money;
  /** The billing address as typed so far, by WooCommerce's field names, with `email`. */
  billing: Record<string, string | boolean | undefined>;
  /** The gateway's `settings` in the plugin's config. Empty without the plugin. */
  settings: Record<string, unknown>;
}

/** A gateway's fields, once they are in the page. */
export interface PaymentFields {
  /** Gives the `payment_data` for the order. Throw an Error to stop: its message is shown to the shopper. */
  collect(
    context: PaymentContext,
  ): Record<string, string | boolean> | Promise<Record<string, string | boolean>>;
  /** The total changed. */
  update?(context: PaymentContext): void;
  /**
   * Runs when the shop has made the order, with what the gateway answered: the place for 3-D Secure. Give
   * `{ paid: true }` or a page to go to, or nothing to follow the shop's answer. Throw to decline.
   */
  confirm?(
    details: Record<string, string>,
  ): Promise<{ paid?: boolean; redirect?: string } | undefined> | undefined;
  unmount?(): void;
}

/** Tells the checkout how to take one gateway's payments. */
export interface PaymentAdapter {
  /** Used where the plugin gives none. */
  title?: string;
  description?: string;
  /** True when the shopper pays on the gateway's own page. */
  redirects?: boolean;
  /** Puts the gateway's fields into a light DOM container. It is called when the shopper chooses the method. */
  mount?(container: HTMLElement, context: PaymentContext): PaymentFields | Promise<PaymentFields>;
}

export const $adapters = shared('payment adapters', () => atom(new Map<string, PaymentAdapter>()));

/** Lets `till-checkout` offer the gateway with this id. It may be called at any time, and replaces a built-in adapter. */
export function registerPaymentAdapter(gateway: string, adapter: PaymentAdapter): void {
  if (typeof gateway !== 'string' || !gateway.trim() || Object(adapter) !== adapter)
    throw new TypeError(
      'registerPaymentAdapter takes a gateway id and an object, such as { redirects: true }.',
    );
  $adapters.set(new Map($adapters.get()).set(gateway.trim(), adapter));
}
