import { unquote } from '@tillkit/core/internal';

const MOST = 100;

export const text = (typed: string | null): string => unquote(typed ?? '');

/** Words between commas, as slugs. Empty means none. */
export function slugList(typed: string | null): string[] | undefined {
  const words = text(typed).toLowerCase().split(',').map(unquote).filter(Boolean);
  return words.length ? words.map((word) => word.replace(/\s+/g, '-')) : undefined;
}

/** The shop takes a whole list for whatever its first entry is. */
export function termList(typed: string | null): string[] | undefined {
  const words = slugList(typed);
  if (new Set(words?.map((word) => /^\d+$/.test(word))).size < 2) return words;
  throw new RangeError('slugs or ids between commas, but not both');
}

export function idList(typed: string | null): number[] | undefined {
  const words = text(typed)
    .split(/[\s,;#]+/)
    .filter(Boolean);
  if (words.length <= MOST && words.every((word) => /^\d{1,15}$/.test(word)))
    return words.length ? [...new Set(words.map(Number))] : undefined;
  throw new RangeError(`up to ${String(MOST)} product ids between commas`);
}

export const countUpTo =
  (most: number, usual: number) =>
  (typed: string | null): number => {
    const count = Number(text(typed) || usual);
    if (Number.isInteger(count) && count > 0 && count <= most) return count;
    throw new RangeError(`a whole number from 1 to ${String(most)}`);
  };

export function gridName(typed: string | null): string {
  const name = text(typed)
    .toLowerCase()
    .replace(/[\s-]+/g, '_');
  if (/^([a-z]\w*)?$/.test(name)) return name;
  throw new RangeError('a word of letters and digits that starts with a letter');
}
