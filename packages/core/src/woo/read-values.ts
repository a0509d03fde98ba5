import type { Image } from '../catalog/types.ts';
import { TillError } from '../errors.ts';
import type { Currency, Money } from '../values/money.ts';
import type { QuantityLimits } from '../values/quantity.ts';
import { webUrl } from '../values/typed.ts';
import type { WireCurrency, WireImage, WireLimits } from './schemas.ts';
import { decode, toText } from './text.ts';

/** A missing or malformed figure is an error: guessing would show a wrong price. */
export function readInteger(figure: unknown): number {
  if (!/^-?\d{1,15}$/.test(String(figure)))
    throw new TillError('bad-reply', { cause: `Not a whole number: ${String(figure)}` });
  return Number(figure);
}

export const readCurrency = (wire: WireCurrency): Currency => ({
  code: wire.currency_code,
  digits: readInteger(wire.currency_minor_unit),
  prefix: decode(wire.currency_prefix),
  suffix: decode(wire.currency_suffix),
  decimal: decode(wire.currency_decimal_separator),
  thousand: decode(wire.currency_thousand_separator),
});

export const readMoney = (figure: unknown, currency: Currency): Money => ({
  amount: readInteger(figure),
  currency,
});

export const readLimits = (wire?: WireLimits | null): QuantityLimits => ({
  min: wire?.minimum || 1,
  max: wire?.maximum || 9999,
  step: wire?.multiple_of || 1,
});

export const readUrl = (address: string | null | undefined, base: string): string | undefined =>
  webUrl(decode(address ?? ''), base);

export const readImages = (images: WireImage[] | null | undefined, base: string): Image[] =>
  (images ?? []).flatMap((image) => {
    const src = readUrl(image.src, base);
    const thumbnail = readUrl(image.thumbnail, base);
    return src
      ? { src, thumbnail: thumbnail ?? src, srcset: image.srcset ?? '', alt: toText(image.alt) }
      : [];
  });
