/** What `till-meta` and `till-option` need. Not public: any release may change it. */
export { extrasOf } from '../woo/read-extras.ts';
export { adviseOnExtras } from './advise.ts';
export { lengthOf, optionFormOf, type OptionForm, type OptionProblem } from './form.ts';
export type { MetaField, ProductOption } from './types.ts';
