import { toPattern } from './rules.ts';
import type { FieldDefinition, FieldValue } from './types.ts';

export type FieldFault =
  | 'Required'
  | 'Choose'
  | 'Tick'
  | 'File'
  | 'Email'
  | 'Phone'
  | 'Number'
  | 'Date'
  | 'Min'
  | 'Max'
  | 'Earliest'
  | 'Latest'
  | 'Step'
  | 'Length'
  | 'Pattern';

const MISSING: Record<string, FieldFault | undefined> = {
  select: 'Choose',
  search: 'Choose',
  radio: 'Choose',
  file: 'File',
};

/** No laxer than a browser's own check, which would otherwise stop a form without a word from us. */
const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+@([a-z\d]([a-z\d-]{0,61}[a-z\d])?\.)+[a-z\d][a-z\d-]{0,61}[a-z\d]$/i;

/** A browser refuses to send a write above 64 kB that is to outlive its page, so typed text always has a limit. */
export const maxLengthOf = ({ type = 'text', maxLength }: FieldDefinition): number | undefined =>
  maxLength || (type === 'textarea' ? 5000 : /^(text|email|tel|password)$/.test(type) ? 1000 : undefined);

const isDate = (text: string): boolean => (new Date(text).toJSON() as string | null)?.slice(0, 10) === text;

function numberFault(text: string, { min, max, step }: FieldDefinition): FieldFault | undefined {
  // "1.500" is one and a half in some places and fifteen hundred in others.
  if (!/^-?\d+(\.\d*[1-9])?$/.test(text)) return 'Number';
  if (Number(text) < Number(min)) return 'Min';
  if (Number(text) > Number(max)) return 'Max';
  const steps = step ? (Number(text) - Number(min ?? 0)) / step : 0;
  return Math.abs(steps - Math.round(steps)) < 1e-7 ? undefined : 'Step';
}

function dateFault(text: string, { min, max }: FieldDefinition): FieldFault | undefined {
  if (!isDate(text)) return 'Date';
  if (min && text < min) return 'Earliest';
  return max && text > max ? 'Latest' : undefined;
}

const isPhone = (text: string): boolean => /^[\d\s#+/().-]+$/.test(text) && /(\d\D*){3}/.test(text);

function typeFault(text: string, field: FieldDefinition): FieldFault | undefined {
  switch (field.type) {
    case 'email':
      return EMAIL.test(text) ? undefined : 'Email';
    case 'tel':
      return isPhone(text) ? undefined : 'Phone';
    case 'number':
      return numberFault(text, field);
    case 'date':
      return dateFault(text, field);
    default:
      return undefined;
  }
}

function shapeFault(text: string, field: FieldDefinition): FieldFault | undefined {
  if (Array.from(text).length > (maxLengthOf(field) ?? Infinity)) return 'Length';
  return field.pattern && !toPattern(`^(?:${field.pattern})$`).test(text) ? 'Pattern' : undefined;
}

/** The first thing that is wrong with a value that `readValue` gave. */
export function faultOf(
  field: FieldDefinition,
  required: boolean,
  value: FieldValue,
): FieldFault | undefined {
  if (field.type === 'checkbox') return required && !value ? 'Tick' : undefined;
  const text = String(value);
  if (!text) return required ? (MISSING[field.type ?? 'text'] ?? 'Required') : undefined;
  return typeFault(text, field) ?? shapeFault(text, field);
}
