import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readAddress, routeUrl } from './address.ts';
import { readInteger } from './read-values.ts';
import { toText } from './text.ts';

test("a shop's address is read as people type it", () => {
  const cases = {
    'https://shop.example/': [
      'shop.example',
      ' “https://Shop.Example” ',
      'https://shop.example/wp-json/',
      'https://shop.example/wp-json/wc/store/v1',
      'https://shop.example/index.php?rest_route=/',
    ],
    'https://shop.example/store/': [
      'shop.example/store',
      'https://shop.example/store//',
      'https://shop.example/store/index.php/wp-json',
    ],
    'https://localhost:8443/': ['localhost:8443'],
  };
  for (const [expected, typed] of Object.entries(cases)) {
    for (const text of typed) assert.equal(readAddress(text).url, expected, text);
  }
  for (const text of ['my shop', 'ftp://shop.example', 'javascript:alert(1)', '{site_url}', '']) {
    assert.throws(() => readAddress(text), RangeError, text);
  }
});

test('routes keep the query of the root, and values stay text', () => {
  assert.equal(
    routeUrl('https://a.example/wp-json/?lang=de', 'x/y', { sku: 'a&b=c' }),
    'https://a.example/wp-json/x/y?lang=de&sku=a%26b%3Dc',
  );
  assert.equal(
    routeUrl(readAddress('a.example/?rest_route=/').root, 'x/y', { page: 2 }),
    'https://a.example/?rest_route=%2Fx%2Fy&page=2',
  );
});

test('encoded and plain text both come out as a browser would show them', () => {
  assert.deepEqual(
    [
      'Finish &amp; Frame',
      'Oak & Glass',
      '12&#8243; &#x1F600;',
      '<b>Bold</b><br>mug',
      '&lt;b&gt; &amp;amp;',
      '1 < 2',
      '&#99999999;',
      0,
      null,
    ].map(toText),
    ['Finish & Frame', 'Oak & Glass', '12″ 😀', 'Bold mug', '<b> &amp;', '1 < 2', '&#99999999;', '0', ''],
  );
});

test('a malformed amount is an error, never a guess', () => {
  assert.deepEqual(['1200', '-5', 0].map(readInteger), [1200, -5, 0]);
  for (const figure of ['', '12.00', null, undefined, 'free'])
    assert.throws(() => readInteger(figure), { code: 'bad-reply' });
});
