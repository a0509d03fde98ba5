export * from './subjects/cart.ts';
export * from './subjects/extras.ts';
export * from './subjects/catalog.ts';
export * from './subjects/variations.ts';
export * from './subjects/product.ts';

export type { TillEventMap } from './base/events.ts';
export { addTranslations } from './i18n/translations.ts';
