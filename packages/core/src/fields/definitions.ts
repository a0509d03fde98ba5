import { warn } from '../report.ts';
import { toPattern } from './rules.ts';
import type { FieldDefinition } from './types.ts';

export const BUILT_IN =
  /^(text|email|tel|number|textarea|select|search|radio|checkbox|date|hidden|file|password)$/;

const isOption = (option: unknown): boolean => {
  const { value, label } = Object(option) as Record<string, unknown>;
  return /^(string|number)$/.test(typeof value) && /^(string|number)$/.test(typeof label);
};

/** What a definition lacks, if it cannot be shown. */
function lack(field: Partial<FieldDefinition>, taken: Set<string>): string | undefined {
  const { name, label, type, options, pattern } = field;
  if (typeof name !== 'string' || !name || name in Object.prototype) return 'a name';
  if (taken.has(name)) return 'a name that no other field has';
  if (typeof label !== 'string' && type !== 'hidden') return 'a label';
  const needsOptions = type === 'select' || type === 'radio' || (type === 'search' && !field.search);
  if ((needsOptions || options) && !(Array.isArray(options) && options.every(isOption)))
    return 'options as a list of { value, label }';
  if (type === 'file' && typeof field.upload !== 'function') return 'an upload function';
  for (const key of ['dependsOn', 'accept'] as const)
    if (!Array.isArray(field[key] ?? [])) return `${key} as a list`;
  try {
    toPattern(pattern ?? '');
  } catch {
    return 'a pattern that is a regular expression';
  }
  return undefined;
}

/** The definitions that can be shown. Each of the others gets one console message. */
export function usableFields(given: unknown): FieldDefinition[] {
  if (!Array.isArray(given ?? [])) warn('<till-checkout-fields> needs fields as a list of definitions.');
  const taken = new Set<string>();
  return (Array.isArray(given) ? given : []).flatMap((entry: unknown, index) => {
    // JSON from PHP has null for what is not set.
    const entries = Object.entries(Object(entry) as object).filter(([, value]) => value !== null);
    const field = Object.fromEntries(entries) as FieldDefinition;
    if (field.type)
      field.type = String(field.type as unknown)
        .trim()
        .toLowerCase();
    const missing = lack(field, taken);
    if (missing) {
      warn(`Field ${JSON.stringify(field.name || index + 1)} is left out. Give it ${missing}.`);
      return [];
    }
    taken.add(field.name);
    field.options &&= field.options.map(({ value, label }: Record<'value' | 'label', unknown>) => ({
      value: String(value),
      label: String(label),
    }));
    return [field];
  });
}
