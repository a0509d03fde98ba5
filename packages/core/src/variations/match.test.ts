import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { availability, grant, resolve } from './match.ts';

const RUNS = { seed: 20_240_611, numRuns: 1500 };

/** Small products full of gaps, duplicates, "Any" and flaws, each with a partial choice and some wishes. */
const scenes = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 4 }).chain((sizes) => {
  const attributes = sizes.map((length) => ({
    options: Array.from({ length }, (_, at) => ({ value: String(at), label: String(at) })),
  }));
  const row = fc.tuple(...attributes.map(({ options }) => fc.constantFrom(...options, undefined)));
  const flaw = fc.constantFrom(undefined, 'sold-out', 'unavailable');
  const wishes = fc.array(fc.constantFrom(...attributes.flatMap(({ options }) => options)), { minLength: 1 });
  return fc
    .tuple(fc.array(fc.tuple(row, flaw), { maxLength: 14 }), row, wishes)
    .map(([rows, choice, wishes]) => ({
      matrix: { attributes, variations: rows.map(([options], at) => ({ id: at + 1, options })) },
      flaws: new Map(rows.flatMap(([, flaw], at) => (flaw ? [[at + 1, flaw]] : []))),
      choice,
      wishes,
    }));
});

/** The reference: every combination there is, with the first variation that fits it. */
const everyCombination = ({ attributes, variations }) =>
  attributes
    .reduce((rows, { options }) => rows.flatMap((row) => options.map((option) => [...row, option])), [[]])
    .map((row) => ({
      row,
      id: variations.find(({ options }) => options.every((option) => !option || row.includes(option)))?.id,
    }));

const sold = (matrix, wanted) =>
  everyCombination(matrix).filter(
    ({ row, id }) => id && wanted.every((option) => !option || row.includes(option)),
  );

const always = (name, check) => test(name, () => fc.assert(fc.property(scenes, check), RUNS));

always(
  'a full choice resolves to the first variation that fits, a partial one to none',
  ({ matrix, choice }) => {
    for (const { row, id } of everyCombination(matrix)) assert.equal(resolve(matrix, row)?.id, id);
    if (choice.includes(undefined)) assert.equal(resolve(matrix, choice), undefined);
  },
);

always('each option is marked with the best that it can lead to', ({ matrix, choice, flaws }) => {
  const marks = availability(matrix, choice, flaws);
  matrix.attributes.forEach(({ options }, index) => {
    for (const option of options) {
      const outcomes = sold(matrix, choice.with(index, option)).map(({ id }) => flaws.get(id) ?? 'available');
      const best = ['available', 'sold-out', 'unavailable'].find((outcome) => outcomes.includes(outcome));
      assert.equal(marks.get(option), best);
    }
  });
});

always('a wish is granted unless it clashes with stronger ones', ({ matrix, wishes }) => {
  const expected = wishes.reduce(
    (kept, wish) => (sold(matrix, [...kept, wish]).length ? [...kept, wish] : kept),
    [],
  );
  const granted = grant(matrix, wishes).filter(Boolean);
  assert.equal(granted.length, new Set(expected).size);
  assert.ok(granted.every((option) => expected.includes(option)));
});

always('any combination is reached from any choice, with one press an attribute', ({ matrix, wishes }) => {
  for (const { row, id } of sold(matrix, [])) {
    const end = row.reduce(
      (choice, option) => grant(matrix, [option, ...choice.filter(Boolean)]),
      grant(matrix, wishes),
    );
    assert.equal(resolve(matrix, end)?.id, id);
  }
});
