import { TillError } from '../errors.ts';
import type { FieldOption, FieldValue } from '../fields/types.ts';
import type { PluginField } from '../plugin-fields/types.ts';
import { objectOf, recordOf, rowsOf, stringOf, stringsOf } from './read-loosely.ts';

/** The plugin writes definitions in Tillkit's own form, and adds the classic name. */
export type WireField = PluginField & { key: string };

const textOf = (value: unknown): string | undefined => stringOf(value) || undefined;
const valueOf = (value: unknown): FieldValue => (typeof value === 'boolean' ? value : stringOf(value));
const numberOf = (value: unknown): number | undefined => (typeof value === 'number' ? value : undefined);

export const readOptions = (options?: FieldOption[]): FieldOption[] =>
  rowsOf(options).map(({ value, label }) => ({ value: stringOf(value), label: stringOf(label) }));

/** A field that cannot be named is an error, since an order could need it. What else is damaged counts as absent. */
export function readDefinition(wire: WireField): PluginField {
  if (!textOf(wire.key) || !textOf(wire.name)) throw new TillError('bad-reply', { cause: wire });
  return {
    name: stringOf(wire.name),
    label: stringOf(wire.label),
    type: textOf(wire.type) ?? 'text',
    extra: wire.extra === true || undefined,
    required: wire.required === true,
    hidden: wire.hidden === true,
    half: wire.half === true,
    affectsTotal: wire.affectsTotal === true,
    showIf: objectOf(wire.showIf) && recordOf(wire.showIf, valueOf),
    dependsOn: stringsOf(wire.dependsOn),
    options: objectOf(wire.options) && readOptions(wire.options),
    default: valueOf(wire.default) || undefined,
    description: textOf(wire.description),
    placeholder: textOf(wire.placeholder),
    autocomplete: textOf(wire.autocomplete),
    inputmode: textOf(wire.inputmode),
    pattern: textOf(wire.pattern),
    maxLength: numberOf(wire.maxLength),
    min: numberOf(wire.min) ?? textOf(wire.min),
    max: numberOf(wire.max) ?? textOf(wire.max),
    step: numberOf(wire.step),
    accept: objectOf(wire.accept) && stringsOf(wire.accept),
    maxSize: numberOf(wire.maxSize),
  };
}
