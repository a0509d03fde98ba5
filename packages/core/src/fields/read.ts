import { readNumber } from '../values/number.ts';
import type { FieldDefinition, FieldValue } from './types.ts';

/** Full-width, Arabic-Indic and Persian digits, and the many dashes, as ASCII. */
const plain = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[‐-―−ー]/g, '-');

function readDecimal(text: string): string {
  const [, sign = '', digits = ''] = /^(?:\+|(-))?\s*(.*)$/.exec(text) ?? [];
  // A lone point is a decimal point, so that reading a value again gives the same value.
  const number = /^\d*\.\d+$/.test(digits) ? Number(digits) : readNumber(digits);
  if (Number.isNaN(number)) return text;
  return /^[1-9]\d{0,2}\.\d\d0$/.test(digits) ? text : sign + String(number);
}

/** A value as the shop should get it. Text that makes no sense is kept, for `faultOf` to name. */
export function readValue(field: FieldDefinition, typed: FieldValue | undefined): FieldValue {
  const { type, options } = field;
  if (type === 'checkbox') return /^(true|1|yes|on)$/i.test(String(typed));
  const raw = String(typed ?? '');
  if (type === 'password' || type === 'hidden' || type === 'file' || type === 'search') return raw;
  const text = raw.replace(/[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g, '').trim();
  switch (type) {
    case 'select':
    case 'radio': {
      // Autofill may have typed "california" before the list of states arrived.
      const isText = (name: string): boolean => !!text && name.toLowerCase() === text.toLowerCase();
      const option =
        options?.find(({ value }) => value === raw) ??
        options?.find(({ value, label }) => isText(value) || isText(label));
      return option?.value ?? '';
    }
    case 'textarea':
      return text;
    case 'email':
      return plain(text).replace(/^mailto:/i, '');
    case 'tel':
      return plain(text).replace(/^tel:/i, '').replace(/\s+/g, ' ');
    case 'number':
      return readDecimal(plain(text));
    default: {
      const isCode =
        /postal-code/.test(field.autocomplete ?? '') || /numeric|decimal/.test(field.inputmode ?? '');
      return (isCode ? plain(text) : text).replace(/\s{2,}/g, ' ');
    }
  }
}
