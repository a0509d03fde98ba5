/** For scripts on a page that uses the CDN build. It shares the elements' cart. */
export * from '@tillkit/core';
export { addTranslations } from '../i18n/translations.ts';
export { registerFieldType } from '../checkout-fields/field-types.ts';
export { registerPaymentAdapter } from '../payment/adapters.ts';
