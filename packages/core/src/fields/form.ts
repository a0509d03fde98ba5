import { readValue } from './read.ts';
import { applies } from './rules.ts';
import type { FieldDefinition, FieldValues } from './types.ts';

/** The fields to show. One whose `showIf` names a field that is itself hidden is hidden too. */
export function visibleFields(
  fields: FieldDefinition[],
  values: FieldValues,
  data: object,
): FieldDefinition[] {
  const isVisible = (field: FieldDefinition, trail: FieldDefinition[]): boolean =>
    trail.includes(field) ||
    (!applies(field.hidden, data) &&
      Object.entries(field.showIf ?? {}).every(([name, wanted]) => {
        const parent = fields.find((other) => other.name === name);
        if (!parent) return values[name] === wanted;
        const expected = parent.type === 'checkbox' ? readValue(parent, wanted) : String(wanted);
        return values[name] === expected && isVisible(parent, [...trail, field]);
      }));
  return fields.filter((field) => isVisible(field, []));
}

/** The fields that a change of `name` clears, however far down. One that is `spared` spares its own. */
export function dependantsOf(
  fields: FieldDefinition[],
  name: string,
  spared: (field: FieldDefinition) => boolean,
): FieldDefinition[] {
  const names = new Set([name]);
  for (const parent of names)
    for (const field of fields)
      if (field.dependsOn?.includes(parent) && !spared(field)) names.add(field.name);
  return fields.filter((field) => field.name !== name && names.has(field.name));
}
