/** Text for most types, a boolean for a checkbox, and an upload's id for a file. */
export type FieldValue = string | boolean;
export type FieldValues = Record<string, FieldValue | undefined>;

export interface FieldOption {
  value: string;
  label: string;
}

/** A JSON Schema that the form's data must match, or several of which one must. */
export type FieldRule = boolean | object | object[];

export interface FieldDefinition {
  name: string;
  label: string;
  /** `text` (the default), `email`, `tel`, `number`, `textarea`, `select`, `search`, `radio`, `checkbox`, `date`, `hidden`, `file`, `password`, or a registered type. */
  type?: string;
  required?: FieldRule;
  hidden?: FieldRule;
  /** Shows the field only while these other fields have these values. */
  showIf?: FieldValues;
  options?: FieldOption[];
  default?: FieldValue;
  description?: string;
  placeholder?: string;
  autocomplete?: string;
  inputmode?: string;
  maxLength?: number;
  pattern?: string;
  min?: number | string;
  max?: number | string;
  step?: number;
  /** Shares its row with a neighbour where there is room. */
  half?: boolean;
  /** Fields whose change clears this one, as a country does a state. */
  dependsOn?: string[];
  /** True when the value can change the total. */
  affectsTotal?: boolean;
  /** For `search`: finds the options for what was typed. */
  search?: (text: string, values: FieldValues, signal: AbortSignal) => Promise<FieldOption[]>;
  /** For `file`: extensions such as `.pdf`. */
  accept?: string[];
  /** For `file`: in bytes. */
  maxSize?: number;
  /** For `file`: sends it, reporting progress from 0 to 1, and gives its id. */
  upload?: (file: File, progress: (share: number) => void, signal: AbortSignal) => Promise<string>;
}
