import {
  dependantsOf,
  readValue,
  visibleFields,
  type FieldDefinition,
  type FieldValue,
  type FieldValues,
} from '@tillkit/core/internal/fields';

/** The fields of a form and what is in them: as typed, and as the shop should get it. */
export class Entries {
  fields: FieldDefinition[] = [];
  #typed: FieldValues = {};

  field(name: string | undefined): FieldDefinition | undefined {
    return this.fields.find((field) => field.name === name);
  }

  value(field: FieldDefinition): FieldValue {
    return readValue(field, this.#typed[field.name] ?? field.default);
  }

  /** What the control shows: half-typed text stays as it is. */
  shown(field: FieldDefinition): FieldValue {
    const typed = this.#typed[field.name];
    return typeof typed === 'string' && !/^(select|radio|checkbox)$/.test(field.type ?? '')
      ? typed
      : this.value(field);
  }

  valuesOf(fields: FieldDefinition[]): FieldValues {
    return Object.fromEntries(fields.map((field) => [field.name, this.value(field)]));
  }

  /** Values without a field are kept, as is a choice that is not on offer: its list may be on its way. */
  get values(): FieldValues {
    const values = { ...this.#typed };
    for (const field of this.fields) {
      const value = this.value(field);
      if (value !== '' || !field.options) values[field.name] = value;
      else values[field.name] ??= '';
    }
    return values;
  }

  /** A value that only echoes what is being typed leaves the text alone. */
  set values(values: FieldValues) {
    const typed = { ...values };
    for (const field of this.fields) {
      const own = this.#typed[field.name];
      if (own !== undefined && !field.options && this.value(field) === values[field.name])
        typed[field.name] = own;
    }
    this.#typed = typed;
  }

  visible(ruleData?: object): FieldDefinition[] {
    const { values } = this;
    return visibleFields(this.fields, values, ruleData ?? values);
  }

  /** Takes an entry, and gives the fields that it cleared. The first choice of a parent clears nothing. */
  enter(
    field: FieldDefinition,
    typed: FieldValue,
    spared: (field: FieldDefinition) => boolean,
  ): FieldDefinition[] {
    const before = this.value(field);
    this.#typed[field.name] = typed;
    if (before === '' || before === this.value(field)) return [];
    const cleared = dependantsOf(this.fields, field.name, spared);
    for (const other of cleared) this.#typed[other.name] = readValue(other, '');
    return cleared;
  }

  /** The choices that were given as text and have since turned out to name an option. Each is told once. */
  resolve(): FieldDefinition[] {
    return this.fields.filter((field) => {
      const typed = this.#typed[field.name];
      const value = this.value(field);
      if (field.type !== 'select' || !typed || !value || typed === value) return false;
      this.#typed[field.name] = value;
      return true;
    });
  }
}

/** Reads the `fields` attribute. */
export function jsonFields(typed: string | null): unknown {
  try {
    return JSON.parse(typed ?? '[]');
  } catch {
    throw new RangeError('a JSON list of field definitions');
  }
}
