import { formatMoney, type Currency, type Money } from '../values/money.ts';
import { readNumber } from '../values/number.ts';

/** Keeps every amount a safe integer that prints without an exponent. */
const HIGHEST = 1e11;

export const priceOf = (units: number, currency: Currency): Money => ({
  amount: Math.round(units * 10 ** currency.digits),
  currency,
});

/** An amount as it would be typed: the shop's decimal sign, and no symbol or needless zeros. */
export function writePrice({ amount, currency }: Money): string {
  const scale = 10 ** currency.digits;
  const bare = { ...currency, prefix: '', suffix: '', thousand: '' };
  return amount % scale ? formatMoney({ amount, currency: bare }) : String(amount / scale);
}

/** Reads a typed price in whole units. The shop's separators settle what `1,000` means. NaN when unreadable. */
export function readPrice(typed: string, { prefix, suffix, decimal, digits }: Currency): number | undefined {
  const text = typed.replace(prefix.trim(), '').replace(suffix.trim(), '').trim();
  if (!text) return undefined;
  const [, whole = '', sign, rest = ''] = /^([1-9]\d{0,2})([.,])(\d{3})$/.exec(text) ?? [];
  const units = sign ? Number(whole + (sign === decimal && digits ? '.' : '') + rest) : readNumber(text);
  return units < HIGHEST ? Number(units.toFixed(Math.min(digits, 6))) : NaN;
}
