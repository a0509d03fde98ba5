import type { FieldValue, FieldValues } from '@tillkit/core/internal/fields';

export interface FieldChange {
  name: string;
  value: FieldValue;
  values: FieldValues;
  /** False while the shopper is still typing. */
  committed: boolean;
}

declare module '../base/events.ts' {
  interface TillEventDetails {
    'till-field-change': FieldChange;
  }
}
