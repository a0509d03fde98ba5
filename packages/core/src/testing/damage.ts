import fc from 'fast-check';

/** What a field is replaced with. `undefined` removes it. */
const JUNK = [undefined, null, true, false, -1.5, '', 'text', [], [null], {}, { extra: { deep: [1] } }];

const isBranch = (value) => typeof value === 'object' && value !== null;

/** The path of everything in a JSON value. The first two entries of a list stand for the rest. */
const pathsIn = (value, path = []) => [
  path,
  ...(isBranch(value) ? Object.keys(value) : [])
    .slice(0, Array.isArray(value) ? 2 : undefined)
    .flatMap((key) => pathsIn(value[key], [...path, key])),
];

/** Every way to make one field missing, null or wrong-typed, and to give one object a field too many. */
export const damagesOf = (value) =>
  pathsIn(value).flatMap((path) => {
    const old = path.reduce((branch, key) => branch[key], value);
    const extra = isBranch(old) && !Array.isArray(old) ? [{ path: [...path, 'extra'], junk: [{}] }] : [];
    return [...JUNK.map((junk) => ({ path, junk })), ...extra];
  });

/** One to `most` of those at once. */
export const someDamage = (value, most) =>
  fc.array(fc.constantFrom(...damagesOf(value)), { minLength: 1, maxLength: most, size: 'max' });

function replaced(value, [key, ...rest], junk) {
  if (key === undefined) return junk;
  if (!isBranch(value)) return value;
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
    [key]: replaced(value[key], rest, junk),
  });
}

/** The JSON text of a value after some damage. */
export const damaged = (value, damages) =>
  JSON.stringify(damages.reduce((result, { path, junk }) => replaced(result, path, junk), value)) ?? '';
