import type { TillError } from '@tillkit/core';
import { errorMessages, shared } from '@tillkit/core/internal';
import { closest, surroundingsChanged } from '../base/surroundings.ts';

/** A text with `{name}` placeholders, or one for each plural form of `{count}`. */
export type Phrase = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });
export type Phrases = Record<string, Phrase | undefined>;
type Values = Record<string, string | number>;

const tables = shared('translations', () => new Map<string, Phrases>());

/** `pt_BR` and `PT-br` are both `pt-br`. */
const normalise = (language: string): string => language.trim().toLowerCase().replaceAll('_', '-');

/** Adds or overrides texts for a language (`de`) or a region (`de-CH`). Elements on the page follow at once. */
export function addTranslations(language: string, phrases: Phrases): void {
  const key = normalise(language);
  tables.set(key, { ...tables.get(key), ...phrases });
  surroundingsChanged();
}

function translate(element: Element, key: string, english: Phrase, values: Values = {}): string {
  const tag = normalise(closest(element, '[lang]')?.getAttribute('lang') ?? '');
  const language = /^[a-z]{2,3}\b/.exec(tag)?.[0] ?? 'en';
  const local = tables.get(tag)?.[key] ?? tables.get(language)?.[key];
  const phrase = local ?? tables.get('en')?.[key] ?? english;
  const text =
    typeof phrase === 'string'
      ? phrase
      : (phrase[new Intl.PluralRules(local ? language : 'en').select(Number(values.count))] ?? phrase.other);
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => String(values[name] ?? placeholder));
}

/**
 * Makes the `t` function for a set of English texts. Each element keeps its own set in a `strings.ts`, so a
 * page loads only the texts that it can show. Keys are unique across sets.
 */
export const translator =
  <Key extends string>(english: Record<Key, Phrase>) =>
  (element: Element, key: Key, values?: Values): string =>
    translate(element, key, english[key], values);

/** What to show a shopper: the shop's own words where it gave any, as they are already in its language. */
export const explain = (element: Element, error: TillError): string =>
  error.shopMessage || translate(element, `error.${error.code}`, errorMessages[error.code]);
