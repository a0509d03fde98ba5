import { shopData } from '../data.ts';
import { round, taxRateAt, toMinor } from '../money.ts';
import type { Visit } from '../visit.ts';

export interface ShippingRate {
  id: string;
  method: string;
  instance: number;
  title: string;
  cost: number;
  tax: number;
}

const methods = shopData.shipping
  .flatMap(({ country, methods }) => methods.map((method) => ({ ...method, country })))
  .map((method, index) => ({ ...method, instance: index + 1 }));

/** `spent` is the value of the goods after discounts, as the shop displays it. */
export function offeredRates({ session, money }: Visit, spent: number): ShippingRate[] {
  const destination = session.addresses.shipping;
  return methods
    .filter(({ country }) => country === destination.country)
    .filter(({ min_amount: minimum = 0 }) => round(spent) >= toMinor(Number(minimum), money))
    .map(({ method, instance, title, cost: price = 0 }) => {
      const cost = toMinor(Number(price), money);
      return {
        id: `${method}:${instance}`,
        method,
        instance,
        title,
        cost,
        tax: round(cost * taxRateAt(destination)),
      };
    });
}

/** The shopper's choice stands until the list of rates changes; then the first one is chosen. */
export function settleRate({ session: { data } }: Visit, rates: ShippingRate[]): ShippingRate | undefined {
  const offered = rates.map(({ id }) => id).join();
  const kept = data.shipping?.offered === offered && rates.find(({ id }) => id === data.shipping?.chosen);
  const rate = kept || rates[0];
  data.shipping = { offered, chosen: rate?.id ?? '' };
  return rate;
}
