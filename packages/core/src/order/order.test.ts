import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readProblems } from '../woo/order-problems.ts';
import { orderInAddress } from '../woo/order-read.ts';
import { stripeAmount } from '../woo/order-stripe.ts';

const read = (refusal) => readProblems(refusal).map(({ group, name, message }) => [group, name, message]);

test('a refusal with details names its fields', () => {
  const details = {
    billing_address: {
      code: 'invalid_postcode',
      message: 'Bad postcode',
      additional_errors: [{ code: 'invalid_email', message: 'Bad email' }],
    },
    additional_fields: { code: 'x', message: 'Gift &amp; card', data: { key: 'shop/gift' } },
  };
  const params = { billing_address: '', additional_fields: '', payment_method: 'No such method' };
  assert.deepEqual(read({ data: { params, details } }), [
    ['billing', 'postcode', 'Bad postcode'],
    ['billing', 'email', 'Bad email'],
    ['additional', 'shop/gift', 'Gift & card'],
    [undefined, undefined, 'No such method'],
  ]);
});

test('address lists, the plugin’s fields and bare messages are read', () => {
  assert.deepEqual(read({ data: { errors: { shipping: ['No city'] } } }), [
    ['shipping', undefined, 'No city'],
  ]);
  assert.deepEqual(read({ data: { tillkit_fields: { level: 'Pick' } } }), [['extra', 'level', 'Pick']]);
  assert.deepEqual(read({ code: 'x', message: '<b>No</b>', data: null }), [[undefined, undefined, 'No']]);
  assert.deepEqual(read({ code: 'registration-error-email-exists', message: 'Taken' }), [
    ['billing', 'email', 'Taken'],
  ]);
});

test('an order is found in an address only with its key', () => {
  const at = (path) => orderInAddress(`https://shop.example${path}`);
  for (const path of ['/?order=12&key=k', '/kasse/danke/12/?key=k', '/?page_id=7&order-received=12&key=k'])
    assert.deepEqual(at(path), { id: 12, key: 'k' });
  for (const path of ['/?order=12', '/?order=asc&key=k', '/?order=../1&key=k'])
    assert.equal(at(path), undefined);
});

test('Stripe’s amounts go by the currency, not the shop’s decimals', () => {
  const amount = (amount, code, digits) => stripeAmount({ amount, currency: { code, digits } });
  assert.deepEqual(
    [amount(1250, 'USD', 2), amount(12, 'USD', 0), amount(123500, 'JPY', 2), amount(1235, 'KWD', 3)],
    [1250, 1200, 1235, 1230],
  );
});
