/** What the variation selector needs. Not public: any release may change it. */
export { formFields, isPageOf } from '../woo/variation-forms.ts';
export { bindingOf, hasVariations, type Binding } from './binding.ts';
export { findAttribute, findOption, plainName } from './names.ts';
export type { Selection, SelectionState } from './selection.ts';
export type { Attribute, Availability, Option } from './types.ts';
