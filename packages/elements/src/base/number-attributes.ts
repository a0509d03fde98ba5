import { readNumber, unquote } from '@tillkit/core/internal';

/** Reads a number above zero, with any currency sign around it. Empty means none. */
export function positiveNumber(typed: string | null): number | undefined {
  const text = unquote(typed ?? '');
  const number = readNumber(text.replace(/^\p{Sc}\s*|\s*\p{Sc}$/gu, ''));
  if (!text) return undefined;
  if (number > 0) return number;
  throw new RangeError('a number above zero with no thousands separator, such as 2 or 1000.50');
}
