import type { TillError } from '@tillkit/core';
import { errorMessages, shared } from '@tillkit/core/internal';

/** A text with `{name}` placeholders, or one for each plural form of `{count}`. */
export type Phrase = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

type Values = Record<string, string | number>;

/** Finds a text in the element's language. `translations.ts` sets it, on pages that have any. */
export const translations = shared<{
  find?: (element: Element, key: string, count: number) => string | undefined;
}>('translations', () => ({}));

function translate(element: Element, key: string, english: Phrase, values: Values = {}): string {
  const count = Number(values.count);
  const text =
    translations.find?.(element, key, count) ??
    (typeof english === 'string' ? english : (count === 1 && english.one) || english.other);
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
