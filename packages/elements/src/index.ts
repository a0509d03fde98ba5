export * from './subjects/cart.ts';

export type { TillEventMap } from './base/events.ts';
export { addTranslations } from './i18n/translations.ts';
