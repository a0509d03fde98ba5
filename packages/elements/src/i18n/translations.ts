import { shared } from '@tillkit/core/internal';
import { closest, surroundingsChanged } from '../base/surroundings.ts';
import { translations, type Phrase } from './translate.ts';

export type Phrases = Record<string, Phrase | undefined>;

const tables = shared('translation tables', () => new Map<string, Phrases>());

/** `pt_BR` and `PT-br` are both `pt-br`. */
const normalise = (language: string): string => language.trim().toLowerCase().replaceAll('_', '-');

/** Falls back from the region to the language, and then to overrides of English. */
function find(element: Element, key: string, count: number): string | undefined {
  const tag = normalise(closest(element, '[lang]')?.getAttribute('lang') ?? '');
  const language = /^[a-z]{2,3}\b/.exec(tag)?.[0] ?? 'en';
  const local = tables.get(tag)?.[key] ?? tables.get(language)?.[key];
  const phrase = local ?? tables.get('en')?.[key];
  if (typeof phrase !== 'object') return phrase;
  return phrase[new Intl.PluralRules(local ? language : 'en').select(count)] ?? phrase.other;
}

/** Adds or overrides texts for a language (`de`) or a region (`de-CH`). Elements on the page follow at once. */
export function addTranslations(language: string, phrases: Phrases): void {
  const key = normalise(language);
  tables.set(key, { ...tables.get(key), ...phrases });
  translations.find = find;
  surroundingsChanged();
}
