import { warn } from '../report.ts';
import type { FieldRule } from './types.ts';

type Json = Record<string, unknown>;
type Test = (schema: unknown) => boolean;

const isObject = (value: unknown): value is Json => typeof value === 'object' && !!value;
const isRecord = (value: unknown): value is Json => isObject(value) && !Array.isArray(value);

const same = (a: unknown, b: unknown): boolean =>
  isObject(a) && isObject(b)
    ? Object.keys(a).length === Object.keys(b).length && Object.keys(a).every((key) => same(a[key], b[key]))
    : a === b;

function hasType(value: unknown, type: unknown): boolean {
  if (type === 'integer') return Number.isInteger(value);
  return type === (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);
}

/** Follows a `$data` pointer: `/a/b` from the top, `1/b` from one level up. */
function follow(pointer: string, trail: unknown[]): unknown {
  const [up, ...steps] = pointer.split('/');
  return steps.reduce(
    (value, step) => (isObject(value) ? value[step.replace(/~1/g, '/').replace(/~0/g, '~')] : undefined),
    up ? trail.at(-1 - Number(up)) : trail[0],
  );
}

/** `trail` leads from the whole data to the value being checked. */
function matches(schema: unknown, trail: unknown[]): boolean {
  if (!isRecord(schema)) return schema !== false;
  const value = trail.at(-1);
  const here: Test = (inner) => matches(inner, trail);
  const below = (inner: unknown, child: unknown): boolean => matches(inner, [...trail, child]);
  const list = Array.isArray(value) ? (value as unknown[]) : undefined;
  const record = isRecord(value) ? value : undefined;
  const text = typeof value === 'string' ? value : undefined;
  const number = typeof value === 'number' ? value : NaN;
  const length = text === undefined ? NaN : Array.from(text).length;
  const keys = Object.keys(record ?? {});
  const declared = (schema.properties ?? {}) as Json;

  return Object.entries(schema).every(([keyword, given]) => {
    const wanted = isRecord(given) && typeof given.$data === 'string' ? follow(given.$data, trail) : given;
    const many = [wanted].flat();
    // A limit says nothing about a value of another type, and every comparison with NaN is false.
    const limit = wanted as number;
    switch (keyword) {
      case 'type':
        return many.some((type) => hasType(value, type));
      case 'const':
        return same(value, wanted);
      case 'enum':
        return many.some((choice) => same(value, choice));
      case 'not':
        return !here(wanted);
      case 'allOf':
        return many.every(here);
      case 'anyOf':
        return many.some(here);
      case 'oneOf':
        return many.filter(here).length === 1;
      case 'if':
        return here(here(wanted) ? schema.then : schema.else);
      case 'properties':
        return keys.every((key) => record?.[key] === undefined || below(declared[key], record[key]));
      case 'additionalProperties':
        return keys.every((key) => key in declared || below(wanted, record?.[key]));
      case 'required':
        return !record || many.every((key) => record[key as string] !== undefined);
      case 'items':
        return !list || list.every((item, at) => below(Array.isArray(wanted) ? wanted[at] : wanted, item));
      case 'contains':
        return !list || list.some((item) => below(wanted, item));
      case 'minItems':
        return !list || list.length >= limit;
      case 'maxItems':
        return !list || list.length <= limit;
      case 'minimum':
        return !(number < limit);
      case 'maximum':
        return !(number > limit);
      case 'exclusiveMinimum':
        return !(number <= limit);
      case 'exclusiveMaximum':
        return !(number >= limit);
      case 'multipleOf':
        return !(Math.abs(number / limit - Math.round(number / limit)) > 1e-9);
      case 'minLength':
        return !(length < limit);
      case 'maxLength':
        return !(length > limit);
      case 'pattern':
        return text === undefined || toPattern(String(wanted)).test(text);
      default:
        if (!/^(\$(schema|id|comment)|then|else|title|description|default|errorMessage)$/.test(keyword))
          warn(`A field's rule uses "${keyword}", which is ignored. Use the keywords in checkout-fields.md.`);
        return true;
    }
  });
}

/** Unicode mode knows `\p{L}`, but refuses the needless escapes that patterns written for PHP often have. */
export function toPattern(source: string): RegExp {
  try {
    return new RegExp(source, 'u');
  } catch {
    return new RegExp(source);
  }
}

/** Whether a `required` or `hidden` rule applies. An empty rule never does. */
export function applies(rule: FieldRule | undefined, data: object): boolean {
  if (Array.isArray(rule)) return rule.some((one: FieldRule) => applies(one, data));
  if (!isRecord(rule)) return !!rule;
  // WooCommerce lets a rule leave out the outer `properties`.
  const isBare = rule.cart ?? rule.checkout ?? rule.customer;
  try {
    return Object.keys(rule).length > 0 && matches(isBare ? { properties: rule } : rule, [data]);
  } catch (error) {
    warn(`A field's rule is ignored. Correct it: ${(error as Error).message}`);
    return false;
  }
}
