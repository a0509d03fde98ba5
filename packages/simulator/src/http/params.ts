import { invalidParam, missingParam } from './errors.ts';

export type Values = Record<string, unknown>;

export const isRecord = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Reads a query string as PHP does: `a[0][b]=1` and `a[]=1` nest. Lists come out as objects with numeric keys. */
export function parseQuery(query: URLSearchParams): Values {
  const root: Values = Object.create(null);
  for (const [name, value] of query) {
    const steps = name.split('[').map((step) => step.replace(/]$/, ''));
    let holder = root;
    steps.forEach((step, index) => {
      const key = step || String(Object.keys(holder).length);
      if (index === steps.length - 1) holder[key] = value;
      else holder = isRecord(holder[key]) ? holder[key] : (holder[key] = Object.create(null));
    });
  }
  return root;
}

/** A request's parameters, checked as they are read. An absent or null one reads as `undefined`. */
export class Params {
  readonly values: Values;

  constructor(values: Values) {
    this.values = values;
  }

  has(name: string): boolean {
    return this.values[name] !== undefined && this.values[name] !== null;
  }

  require(name: string): this {
    if (!this.has(name)) throw missingParam(name);
    return this;
  }

  string(name: string): string | undefined {
    if (!this.has(name)) return undefined;
    const value = this.values[name];
    if (typeof value !== 'string') throw wrongType(name, 'text');
    return value;
  }

  number(name: string): number | undefined {
    if (!this.has(name)) return undefined;
    const value = this.values[name];
    const number = typeof value === 'string' && value.trim() ? Number(value) : value;
    if (typeof number !== 'number' || !Number.isFinite(number)) throw wrongType(name, 'a number');
    return number;
  }

  integer(name: string, minimum = -Infinity, maximum = Infinity): number | undefined {
    const value = this.number(name);
    if (value === undefined) return undefined;
    if (!Number.isInteger(value)) throw wrongType(name, 'a whole number');
    if (value < minimum) throw invalidParam(name, 'rest_out_of_bounds', `${name} starts at ${minimum}.`);
    if (value > maximum) throw invalidParam(name, 'rest_out_of_bounds', `${name} stops at ${maximum}.`);
    return value;
  }

  boolean(name: string): boolean | undefined {
    if (!this.has(name)) return undefined;
    const value = String(this.values[name]).toLowerCase();
    if (!['true', '1', 'false', '0'].includes(value)) throw wrongType(name, 'true or false');
    return value === 'true' || value === '1';
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const value = this.string(name);
    return value === undefined ? undefined : oneOf(name, value, choices);
  }

  choices<Choice extends string>(name: string, choices: readonly Choice[]): Choice[] {
    return this.strings(name).map((value) => oneOf(name, value, choices));
  }

  /** A list, sent as one or as comma-separated text. */
  list(name: string): unknown[] {
    if (!this.has(name)) return [];
    const value = this.values[name];
    return typeof value === 'object'
      ? Object.values(value as object)
      : String(value)
          .split(/\s*,\s*/)
          .filter(Boolean);
  }

  strings(name: string): string[] {
    return this.list(name).map(String);
  }

  ids(name: string): number[] {
    return this.strings(name).map((id) => Math.abs(parseInt(id)) || 0);
  }

  record(name: string): Values | undefined {
    if (!this.has(name)) return undefined;
    const value = this.values[name];
    if (Array.isArray(value) && !value.length) return {};
    if (!isRecord(value)) throw wrongType(name, 'an object');
    return value;
  }

  records(name: string): Params[] {
    return this.list(name).map((value) => {
      if (!isRecord(value)) throw wrongType(name, 'a list of objects');
      return new Params(value);
    });
  }
}

const wrongType = (name: string, type: string) =>
  invalidParam(name, 'rest_invalid_type', `${name} has to be ${type}.`);

function oneOf<Choice extends string>(name: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  throw invalidParam(name, 'rest_not_in_enum', `${name} takes only: ${choices.filter(Boolean).join(', ')}.`);
}
