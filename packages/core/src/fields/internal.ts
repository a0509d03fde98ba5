/** What the elements need of field definitions. Not public: any release may change it. */
export { BUILT_IN, usableFields } from './definitions.ts';
export { dependantsOf, visibleFields } from './form.ts';
export { readValue } from './read.ts';
export { applies } from './rules.ts';
export { faultOf, maxLengthOf } from './faults.ts';
export type { FieldDefinition, FieldOption, FieldRule, FieldValue, FieldValues } from './types.ts';
