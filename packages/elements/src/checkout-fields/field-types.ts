import { shared } from '@tillkit/core/internal';
import type { FieldDefinition } from '@tillkit/core/internal/fields';

/** A kind of field of your own. Tillkit adds its label and messages, and submits its value. */
export interface FieldType {
  /** Makes the control: an element with a text `value` that fires bubbling `input` or `change` events. */
  create(field: FieldDefinition): HTMLElement & { value: string };
  /** What is wrong with a value that is not empty, in words for the shopper. */
  validate?(value: string, field: FieldDefinition): string | undefined;
}

export const registry = shared('field types', () => ({
  types: new Map<string, FieldType>(),
  forms: new Set<{ requestUpdate(): void }>(),
}));

/** Adds a field `type`, also to the forms already on the page. Built-in types cannot be replaced. */
export function registerFieldType(name: string, type: FieldType): void {
  if (typeof name !== 'string' || typeof (type as Partial<FieldType> | undefined)?.create !== 'function')
    throw new TypeError('registerFieldType needs a name and an object with a create function.');
  registry.types.set(name.trim().toLowerCase(), type);
  for (const form of registry.forms) form.requestUpdate();
}
