import assert from 'node:assert/strict';
import { test } from 'node:test';
import { naturalOrder } from './order.ts';

const order = (labels) =>
  naturalOrder(labels.map((label) => ({ label, value: label }))).map(({ label }) => label);

for (const natural of [
  ['XXS', 'XS', 'S', 'M', 'L', 'XL', '2XL', '3XL'],
  ['X-Small', 'Small', 'Medium', 'Large', 'Extra Large'],
  ['XS/S', 'M/L', 'XL/XXL'],
  ['0', '2', '9.5', '10'],
  ['7,5', '8', '10,5'],
  ['1/4"', '1/2"', '1"', '1 1/2"'],
  ['250 ml', '1,000 ml'],
  ['8 x 8', '8 x 10', '12 x 18'],
]) {
  test(`alphabetical options become ${natural.join(' | ')}`, () => {
    assert.deepEqual(order(natural.toSorted()), natural);
  });
}

for (const kept of [
  ['L', 'S', 'M'],
  ['30', '20', '10'],
  ['1 kg', '250 g', '500 g'],
  ['Large', 'Mini', 'Small'],
]) {
  test(`${kept.join(' | ')} stays as it is`, () => assert.deepEqual(order(kept), kept));
}
