/** How a shop writes its amounts. `digits` is the shop's setting, not the currency's. */
export interface Currency {
  code: string;
  digits: number;
  prefix: string;
  suffix: string;
  decimal: string;
  thousand: string;
}

/** A whole number of minor units: 1250 is 12.50 where the shop has two digits. */
export interface Money {
  amount: number;
  currency: Currency;
}

/** Writes an amount as the shop does, with its prefix, suffix and separators. */
export function formatMoney({ amount, currency }: Money): string {
  const { digits, prefix, suffix, decimal, thousand } = currency;
  const figures = String(Math.abs(amount)).padStart(digits + 1, '0');
  const point = figures.length - digits;
  const whole = figures.slice(0, point).replace(/\B(?=(\d{3})+$)/g, () => thousand);
  return (amount < 0 ? '-' : '') + prefix + whole + (digits ? decimal + figures.slice(point) : '') + suffix;
}

export const plus = (money: Money, amount: number): Money => ({ ...money, amount: money.amount + amount });

export const negate = (money: Money): Money => ({ ...money, amount: -money.amount });
