import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { formatMoney } from './money.ts';
import { readNumber } from './number.ts';
import { fitQuantity } from './quantity.ts';
import { webUrl } from './typed.ts';

const dollars = { code: 'USD', digits: 2, prefix: '$', suffix: '', decimal: '.', thousand: ',' };

test('money is written as Intl writes it, whatever the amount and digits', () => {
  const check = (amount, digits) => {
    const intl = new Intl.NumberFormat('en-US', {
      style: 'currency',
      currency: 'USD',
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    });
    assert.equal(
      formatMoney({ amount, currency: { ...dollars, digits } }),
      intl.format(amount / 10 ** digits),
    );
  };
  fc.assert(fc.property(fc.integer(), fc.integer({ min: 0, max: 4 }), check), { seed: 1 });
});

test("a shop's separators are taken literally", () => {
  assert.equal(
    formatMoney({ amount: 123456789, currency: { ...dollars, thousand: "$'", prefix: '' } }),
    "1$'234$'567.89",
  );
});

test('a fitted quantity is always allowed, and an allowed one is kept', () => {
  const limits = { min: 6, max: 50, step: 6 };
  assert.deepEqual(
    [0, 1, 8, 10, 12, 1000].map((wanted) => fitQuantity(wanted, limits)),
    [6, 6, 6, 12, 12, 48],
  );
  assert.equal(fitQuantity(0.1 + 0.2, { min: 0.1, max: 1, step: 0.1 }), 0.3);
});

test('numbers are read as people type them, and ambiguous ones refused', () => {
  const cases = {
    2: ['2', ' ２ ', '٢', '۲'],
    49.9: ['49.90', '49,9'],
    1234.5: ['1,234.50', '1.234,50', '1 234,5', "1'234.50"],
    1000000: ['1,000,000'],
    0.125: ['0.125'],
  };
  for (const [expected, typed] of Object.entries(cases)) {
    for (const text of typed) assert.equal(readNumber(text), Number(expected), text);
  }
  for (const text of ['', 'two', '1,000', '1.000', '1,2,3', '-1', '1e3', '1,234,5'])
    assert.ok(Number.isNaN(readNumber(text)), text);
});

test('only http(s) addresses pass', () => {
  assert.equal(webUrl('/a', 'https://shop.example'), 'https://shop.example/a');
  for (const address of ['javascript:alert(1)', ' java\nscript:alert(1)', 'data:text/html,a', '', null]) {
    assert.equal(webUrl(address, 'https://shop.example'), undefined);
  }
});
