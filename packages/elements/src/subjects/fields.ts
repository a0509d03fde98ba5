export { TillCheckoutFields } from '../checkout-fields/checkout-fields.ts';
export type { FieldChange } from '../checkout-fields/change-event.ts';
export { registerFieldType, type FieldType } from '../checkout-fields/field-types.ts';
export type { FieldDefinition, FieldValues } from '@tillkit/core/internal/fields';
