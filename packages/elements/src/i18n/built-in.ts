import { warn } from '@tillkit/core/internal';
import { surroundingsChanged } from '../base/surroundings.ts';
import type { Phrase } from './translate.ts';

type Texts = Record<string, Phrase | undefined>;

export const LANGUAGES: Record<string, (() => Promise<{ texts: Texts }>) | undefined> = {
  ar: () => import('./languages/ar.ts'),
  de: () => import('./languages/de.ts'),
  es: () => import('./languages/es.ts'),
  fr: () => import('./languages/fr.ts'),
  id: () => import('./languages/id.ts'),
  ja: () => import('./languages/ja.ts'),
};

const loaded = new Map<string, Texts>();

/** Tillkit's own texts for a language: none until its file has come, or if it never does. */
export function builtIn(language: string): Texts | undefined {
  if (!loaded.has(language)) {
    loaded.set(language, {});
    LANGUAGES[language]?.().then(
      ({ texts }) => {
        loaded.set(language, texts);
        surroundingsChanged();
      },
      () => {
        warn(`The texts for "${language}" did not load, so the elements stay in English.`);
      },
    );
  }
  return loaded.get(language);
}
