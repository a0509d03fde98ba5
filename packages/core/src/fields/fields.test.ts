import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { applies, dependantsOf, faultOf, readValue, usableFields, visibleFields } from './internal.ts';

const field = (more) => ({ name: 'a', label: 'A', ...more });
const states = [{ value: 'CA', label: 'California' }];

test('values are read as people type them', () => {
  for (const [more, typed, value] of [
    [{}, '  12  High St\u200b ', '12 High St'],
    [{ autocomplete: 'postal-code' }, '１００ー０００１', '100-0001'],
    [{ type: 'email' }, ' ａ＠example.com ', 'a@example.com'],
    [{ type: 'tel' }, '\u202a＋1 (555) 010‑9999\u202c', '+1 (555) 010-9999'],
    [{ type: 'tel' }, '٠٥٠ ۱۲۳', '050 123'],
    [{ type: 'number' }, '1.234,50', '1234.5'],
    [{ type: 'number' }, '− ２', '-2'],
    [{ type: 'password' }, ' x ', ' x '],
    [{ type: 'textarea' }, ' a\n\nb ', 'a\n\nb'],
    [{ type: 'select', options: states }, 'california ', 'CA'],
    [{ type: 'select', options: states }, 'Bali', ''],
    [{ type: 'checkbox' }, '0', false],
  ])
    assert.equal(readValue(field(more), typed), value);
});

test('reading a value again changes nothing', () => {
  const typed = fc.string({ unit: fc.constantFrom(...'0012５.,- a') });
  fc.assert(
    fc.property(fc.constantFrom('text', 'number', 'tel', 'email'), typed, (type, text) => {
      const once = readValue(field({ type }), text);
      assert.equal(readValue(field({ type }), once), once);
    }),
    { numRuns: 5000 },
  );
});

test('schemas pass good values and name the fault of bad ones', () => {
  for (const [more, good, bad, fault] of [
    [{}, 'x', ' ', 'Required'],
    [{ type: 'checkbox' }, true, false, 'Tick'],
    [{ type: 'email' }, "o'x+1@a.co.uk", 'a@b', 'Email'],
    [{ type: 'tel' }, '+49 (0)30/12-34', 'call me', 'Phone'],
    [{ type: 'number' }, '1,5', '1,500', 'Number'],
    [{ type: 'number' }, '1.125', '1.500', 'Number'],
    [{ type: 'number', min: 0 }, '0', '-1', 'Min'],
    [{ type: 'number', max: '9' }, '9', '10', 'Max'],
    [{ type: 'number', step: 0.1 }, '0.3', '0.35', 'Step'],
    [{ type: 'date' }, '2028-02-29', '2027-02-29', 'Date'],
    [{ type: 'date', min: '2027-01-02' }, '2027-01-02', '2027-01-01', 'Earliest'],
    [{ type: 'date', max: '2027-01-02' }, '2027-01-02', '2027-01-03', 'Latest'],
    [{ maxLength: 2 }, '🎁🎁', 'abc', 'Length'],
    [{ pattern: 'a|b\\_' }, 'b_', 'ab_', 'Pattern'],
  ]) {
    const check = (typed) => faultOf(field(more), true, readValue(field(more), typed));
    assert.deepEqual([check(good), check(bad)], [undefined, fault]);
  }
  assert.equal(faultOf(field({ type: 'email' }), false, ''), undefined);
});

test('rules follow JSON Schema', () => {
  for (const [schema, yes, no] of [
    [{ const: [1] }, [1], [2]],
    [{ enum: ['a', 'b'] }, 'b', 'c'],
    [{ type: ['integer', 'null'] }, null, 1.5],
    [{ not: { const: '' } }, 'a', ''],
    [{ contains: { enum: [7] } }, [1, 7], []],
    [{ items: { minimum: 2 }, maxItems: 2 }, [2], [1]],
    [{ exclusiveMaximum: 5 }, 'text', 5],
    [{ required: ['b'] }, { b: false }, {}],
    [{ properties: { b: { const: 1 } } }, {}, { b: 2 }],
    [{ oneOf: [{ minLength: 1 }, { pattern: '^x' }] }, 'a', 'x'],
    [{ if: { minimum: 5 }, then: { multipleOf: 5 } }, 3, 7],
    [{ const: { $data: '/other' } }, 'same', 'else'],
    [{ const: { $data: '1/other' } }, 'same', 'else'],
  ]) {
    const check = (cart) => applies({ cart: schema }, { cart, other: 'same' });
    assert.deepEqual([check(yes), check(no)], [true, false], JSON.stringify(schema));
  }
  assert.deepEqual(
    [[], {}, [{ required: ['x'] }, { required: ['y'] }]].map((rule) => applies(rule, { y: 1 })),
    [false, false, true],
  );
});

test('hiding and clearing run down a chain, and end in a loop', () => {
  const fields = [
    field({ type: 'checkbox', dependsOn: ['c'] }),
    field({ name: 'b', showIf: { a: true }, dependsOn: ['a'] }),
    field({ name: 'c', showIf: { b: 'x' }, dependsOn: ['b'] }),
  ];
  const names = (list) => list.map(({ name }) => name).join('');
  assert.equal(names(visibleFields(fields, { a: true, b: 'x' }, {})), 'abc');
  assert.equal(names(visibleFields(fields, { a: false, b: 'x' }, {})), 'a');
  assert.equal(names(dependantsOf(fields, 'a', () => false)), 'bc');
});

test('each bad definition gets one message, and the rest are kept', (t) => {
  const warn = t.mock.method(console, 'warn', () => undefined);
  const given = [
    null,
    field(),
    field(),
    field({ name: 'b', type: 'select' }),
    field({ name: 'c', pattern: '(' }),
  ];
  usableFields(given);
  assert.deepEqual(usableFields(given), [field()]);
  assert.equal(warn.mock.callCount(), 4);
});
