import { shopData, type TaxData } from './data.ts';

export type MoneyName = 'usd' | 'jpy' | 'eur' | 'kwd';

export interface Place {
  country: string;
  state: string;
}

export interface Money {
  code: string;
  symbol: string;
  symbolAfter: boolean;
  decimals: number;
  decimalSeparator: string;
  thousandSeparator: string;
  /** Prices are entered and shown with tax. */
  taxIncluded: boolean;
  base: Place;
}

const usd: Money = {
  code: 'USD',
  symbol: '$',
  symbolAfter: false,
  decimals: 2,
  decimalSeparator: '.',
  thousandSeparator: ',',
  taxIncluded: false,
  base: { country: 'US', state: 'CA' },
};

export const moneySettings: Record<MoneyName, Money> = {
  usd,
  jpy: { ...usd, code: 'JPY', symbol: '¥', decimals: 0 },
  kwd: { ...usd, code: 'KWD', symbol: 'د.ك', symbolAfter: true, decimals: 3 },
  eur: {
    code: 'EUR',
    symbol: '€',
    symbolAfter: true,
    decimals: 2,
    decimalSeparator: ',',
    thousandSeparator: '.',
    taxIncluded: true,
    base: { country: 'DE', state: 'DE-BE' },
  },
};

export function isMoneyName(name: string | undefined): name is MoneyName {
  return name !== undefined && Object.hasOwn(moneySettings, name);
}

/** Drops binary noise, so that 130.49999999999997 counts as the half that it is. */
const denoise = (amount: number): number => Number(amount.toFixed(6));

export const round = (amount: number): number => Math.round(denoise(amount));
export const roundHalfDown = (amount: number): number => Math.ceil(denoise(amount) - 0.5) + 0;
export const floor = (amount: number): number => Math.floor(denoise(amount));
export const sum = (amounts: number[]): number => amounts.reduce((total, amount) => total + amount, 0);

/** Major units to minor ones. Fractions of a minor unit are kept. */
export const toMinor = (major: number, money: Money): number => denoise(major * 10 ** money.decimals);

/** An amount in minor units as the API writes it. */
export const amountJson = (minor: number): string => String(round(minor));

export function taxAt(place: Place): TaxData | undefined {
  return shopData.taxes.find(
    ({ country, state }) => country === place.country && (!state || state === place.state),
  );
}

export const taxRateAt = (place: Place): number => Number(taxAt(place)?.rate ?? 0) / 100;

/** A price entered with the shop's own tax, as it stands under the tax of another place. */
export function priceAt(price: number, place: Place, money: Money): number {
  return money.taxIncluded ? (price / (1 + taxRateAt(money.base))) * (1 + taxRateAt(place)) : price;
}

/** The same for display, in major units: the old tax and the new are each rounded first. */
export function shownPriceAt(price: number, place: Place, money: Money): number {
  if (!money.taxIncluded) return price;
  const net = toMinor(price, money) / (1 + taxRateAt(money.base));
  const change = roundHalfDown(net * taxRateAt(place)) - roundHalfDown(net * taxRateAt(money.base));
  return price + change / 10 ** money.decimals;
}

export function currencyJson(money: Money): Record<string, string | number> {
  return {
    currency_code: money.code,
    currency_symbol: money.symbol,
    currency_minor_unit: money.decimals,
    currency_decimal_separator: money.decimalSeparator,
    currency_thousand_separator: money.thousandSeparator,
    currency_prefix: money.symbolAfter ? '' : money.symbol,
    currency_suffix: money.symbolAfter ? ` ${money.symbol}` : '',
  };
}

export function formatMoney(minor: number, money: Money): string {
  const [whole = '', fraction] = (round(minor) / 10 ** money.decimals).toFixed(money.decimals).split('.');
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, money.thousandSeparator);
  const number = fraction ? grouped + money.decimalSeparator + fraction : grouped;
  return money.symbolAfter ? `${number}\u00a0${money.symbol}` : money.symbol + number;
}
