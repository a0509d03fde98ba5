import fc from 'fast-check';
import { damaged, damagesOf, someDamage } from '../../packages/core/src/testing/damage.ts';
import { expect } from '../support/fixtures.ts';
import { testRoute } from '../support/plugin-fields.ts';
import { getRoute, readConfig, settingsUrl, test } from '../support/settings-page.ts';

test.skip(!process.env.WOO_URL, 'The plugin needs real WordPress: set WOO_URL.');

const after = (value, damages) => JSON.parse(damaged(value, damages) || 'null');

/** Every single damage, a hundred seeded mixtures, and a later version. */
const variantsOf = (value) => [
  ...damagesOf(value).map((damage) => after(value, [damage])),
  ...fc.sample(someDamage(value, 4), { seed: 1, numRuns: 100 }).map((damages) => after(value, damages)),
  { ...value, version: 2, later: { field: [1] } },
];

const isText = (value) => typeof value === 'string';
const areTexts = (rows) => rows.every((row) => [row.key, row.value].every(isText));
const REPLY = { status: 200, body: { order_id: 7 } };
const NOTE = { key: 'note', label: 'Note', value: 'Hello', text: 'Hello' };

/** Each format as release 0.1.0 stored it, what that is read as, and what must hold of a damaged one. */
const FORMATS = {
  attempt: [
    { reply: REPLY },
    { state: 'answered', reply: REPLY },
    // "None" would invite a second order.
    ({ state, reply }, stored) =>
      reply ? Number.isInteger(reply.status) : state === 'broken' || stored === false,
  ],
  'carried cart': [
    { version: 1, sessions: ['test-shop-stored'], lines: { mug: 2 } },
    1,
    (left) => left === 1 || left === 3,
  ],
  'field keys': [{ version: 1, keys: ['_gift'] }, true, (dropped) => typeof dropped === 'boolean'],
  'field values': [
    { version: 1, values: { urgent: true, level: 'same-day' } },
    { urgent: true, level: 'same-day' },
    (values) => Object.values(values).every((value) => typeof value !== 'object'),
  ],
  files: [
    { version: 1, files: { artwork: { id: 'ab12', name: 'logo.png', label: 'Artwork' } } },
    'Artworklogo.png',
    (text) => !text.includes('Array'),
  ],
  'item options': [{ version: 1, options: [NOTE] }, [NOTE], areTexts],
  'line options': [{ version: 1, options: [NOTE] }, [{ key: 'Note', value: 'Hello' }], areTexts],
  'upload key': [
    { version: 1, key: Buffer.alloc(32, 7).toString('base64') },
    'logo.png',
    (name) => name === 'logo.png' || name === false,
  ],
  wishlist: [
    { 101: { at: 1_700_000_000, shared: false } },
    { 101: 1_700_000_000 },
    (times) => Object.entries(times).every(([id, at]) => id === '101' && Number.isInteger(at)),
  ],
};

for (const [format, [whole, meaning, isSound]] of Object.entries(FORMATS)) {
  test(`the stored ${format}: opens whole, and damage gives a sound default`, async ({ page, shop }) => {
    const variants = variantsOf(whole);
    const [first, ...rest] = await testRoute(page, shop, 'stored', { format, values: [whole, ...variants] });
    expect(first).toEqual({ result: meaning });
    const unsound = variants
      .map((stored, index) => ({ stored, ...rest[index] }))
      .filter(({ stored, failure, result }) => failure || !isSound(result, stored));
    expect(unsound.slice(0, 3)).toEqual([]);
  });
}

const OPTION = {
  key: 'note',
  label: 'Note',
  type: 'select',
  required: false,
  max_length: 20,
  choices: 'A\nB',
};
const MODULES = {
  options: { options: [{ ...OPTION, products: '101', categories: '' }] },
  meta: { keys: [{ key: 'material', label: 'Material' }] },
  newsletter: {
    consent: 'Monthly.',
    checkout: true,
    checkout_text: 'News',
    webhook_url: '',
    double_opt_in: true,
  },
};

for (const [id, settings] of Object.entries(MODULES)) {
  test(`damaged settings of the ${id} module leave the shop and its settings page working`, async ({
    page,
    shop,
  }) => {
    test.slow();
    const whole = {
      version: 1,
      origins: ['https://a.example'],
      modules: { [id]: { enabled: true, settings } },
    };
    await shop.signIn(page, 'shop_manager');
    await testRoute(page, shop, 'stored-settings', { value: whole });
    expect(JSON.stringify((await readConfig(page, shop)).modules[id])).toMatch(/note|material|Monthly/);

    const damages = fc.sample(someDamage(settings, 4), { seed: 1, numRuns: 15 });
    const variants = [
      ...damages.map((some) => ({ modules: { [id]: { enabled: true, settings: after(settings, some) } } })),
      ...fc.sample(someDamage(whole, 2), { seed: 1, numRuns: 8 }).map((some) => after(whole, some)),
      { ...whole, version: 2, later: [{}] },
    ];
    for (const value of variants) {
      const stored = JSON.stringify(value);
      await testRoute(page, shop, 'stored-settings', { value });
      const [config, product, form] = await Promise.all([
        getRoute(page, shop, 'tillkit/v1/config'),
        getRoute(page, shop, 'wc/store/v1/products/101'),
        page.request.get(settingsUrl(shop)),
      ]);
      expect(await config.json(), stored).toHaveProperty('countries');
      expect((await product.json()).prices?.price, stored).toBe('1200');
      expect(await form.text(), stored).toContain('Save changes');
    }
  });
}
