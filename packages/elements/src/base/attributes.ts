/**
 * Converters that read attributes as people type them. One that cannot read a value throws a RangeError
 * that says what is allowed; TillElement reports it and keeps the property as it was.
 */
import { report, unquote } from '@tillkit/core/internal';

type Converter<Value> = (typed: string | null) => Value;

export function reportAttribute(tag: string, attribute: string, typed: unknown, error: unknown): void {
  report('unreadable', tag, attribute, String(typed), (error as Error).message);
}

/** On when present, unless it says otherwise. */
export const flag: Converter<boolean> = (typed) => {
  const word = unquote(typed ?? 'false');
  if (/^(false|no|off|0)$/i.test(word)) return false;
  // The last form is the attribute's own name, as in open-on-add="open-on-add".
  if (/^(|true|yes|on|1|\w+(-\w+)+)$/i.test(word)) return true;
  throw new RangeError('"true" or "false"');
};

/** One of some words, in any letter case. The first is the default. */
export const keyword =
  <Word extends string>(...words: [Word, ...Word[]]): Converter<Word> =>
  (typed) => {
    const word = (unquote(typed ?? '').toLowerCase() || words[0]) as Word;
    if (words.includes(word)) return word;
    throw new RangeError(words.map((allowed) => `"${allowed}"`).join(' or '));
  };
