import { unquote } from '@tillkit/core/internal';

/** Reads a whole number from 1 to `max`. Empty means `usual`. */
export const wholeNumber =
  (max: number, usual: number) =>
  (typed: string | null): number => {
    const number = Number(unquote(typed ?? '') || usual);
    if (Number.isInteger(number) && number >= 1 && number <= max) return number;
    throw new RangeError(`a whole number from 1 to ${max}`);
  };
