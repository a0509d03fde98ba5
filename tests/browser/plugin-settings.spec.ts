import { createHash } from 'node:crypto';
import { expect } from '../support/fixtures.ts';
import {
  getRoute,
  openSettings,
  readConfig,
  save,
  setSwitch,
  settingsUrl,
  test,
} from '../support/settings-page.ts';

test.skip(!process.env.WOO_URL, 'The plugin needs real WordPress: set WOO_URL.');

const guestbook = (page) => page.getByRole('region', { name: 'Guestbook' });
const control = (page, label) => guestbook(page).getByLabel(label, { exact: true });
const published = async (page, shop) => (await readConfig(page, shop)).modules.guestbook;
const md5 = (text) => createHash('md5').update(text).digest('hex');

async function addQuestion(page, text) {
  await page.getByRole('button', { name: 'Add a question' }).press('Enter');
  await page.keyboard.type(text);
}

test.beforeEach(({ page, shop }) => setSwitch(page, shop, 'guestbook', '1'));

test("another plugin's module saves every type, and its secret is never printed", async ({ page, shop }) => {
  const title = `"A" &amp; <b>B</b> \\ 100%25`;
  const key = async () => (await (await getRoute(page, shop, 'tillkit/v1/guestbook')).json()).key;
  await openSettings(page, shop);
  await control(page, 'Title').fill(title);
  await control(page, 'Introduction').fill('One\n</textarea>');
  await control(page, 'Entries shown').fill('0');
  await control(page, 'Show dates').uncheck();
  await control(page, 'Order').selectOption('old');
  await control(page, 'Webhook').fill('https://hooks.example/a?b=1&c=2');
  await control(page, 'API key').fill('very-secret');
  for (const text of ['Gone', 'Why?', '', '0']) await addQuestion(page, text);
  await guestbook(page).getByRole('button', { name: 'Remove row' }).first().click();
  await control(page, 'Needed').first().check();
  await save(page);
  await expect(page.getByText('Settings saved.')).toBeVisible();
  expect(await page.content()).not.toContain('very-secret');

  // Saving what the page shows changes nothing.
  await save(page);
  expect(await published(page, shop)).toEqual({
    title,
    intro: 'One\n</textarea>',
    count: 0,
    dates: false,
    order: 'old',
    hook: 'https://hooks.example/a?b=1&c=2',
    questions: [
      { text: 'Why?', length: null, needed: true },
      { text: '0', length: null, needed: false },
    ],
  });
  expect(await key()).toBe(md5('very-secret'));

  await control(page, 'Remove the saved value').check();
  const remove = guestbook(page).getByRole('button', { name: 'Remove row' }).first();
  await remove.click();
  await remove.click();
  await save(page);
  expect(await key()).toBe(md5(''));
  expect((await published(page, shop)).questions).toEqual([]);
});

test('wrong values are named and stay in the form, while the rest is saved', async ({ page, shop }) => {
  await openSettings(page, shop);
  await control(page, 'Title').fill('');
  await control(page, 'Introduction').fill('Kept');
  await control(page, 'Entries shown').fill('21');
  await control(page, 'Webhook').fill('javascript:void(0)');
  await control(page, 'API key').fill('very-secret');
  await addQuestion(page, 'Why?');
  await control(page, 'Length').fill('0');
  await save(page);
  const errors = page.locator('#tillkit-errors');
  await expect(errors).toBeFocused();
  await expect(errors.getByRole('listitem')).toHaveText([
    'Guestbook › Title: Fill this in.',
    'Guestbook › Entries shown: Enter 20 or less.',
    /Webhook: Enter a full address/,
    'Guestbook › Questions › Row 1 › Length: Enter 1 or more.',
  ]);
  await expect(control(page, 'Entries shown')).toHaveValue('21');
  await expect(control(page, 'Question')).toHaveValue('Why?');
  expect(await page.content()).not.toContain('very-secret');
  expect(await published(page, shop)).toMatchObject({
    title: 'Sign here',
    intro: 'Kept',
    count: 5,
    questions: [],
  });

  await control(page, 'Length').fill('1');
  await addQuestion(page, 'Why?');
  await save(page);
  await expect(errors).toContainText('Questions: Ask each question once.');
});

test('a module that is off has no routes and no config, and keeps its settings', async ({ page, shop }) => {
  await openSettings(page, shop);
  await control(page, 'Title').fill('Hello');
  await guestbook(page).getByRole('switch').press('Space');
  await save(page);
  expect(await published(page, shop)).toBeUndefined();
  expect((await getRoute(page, shop, 'tillkit/v1/guestbook')).status()).toBe(404);

  // The page is saved while the module's plugin is inactive.
  await setSwitch(page, shop, 'guestbook', '0');
  await save(page);
  await setSwitch(page, shop, 'guestbook', '1');
  await page.reload();
  await guestbook(page).getByRole('switch').check();
  await save(page);
  expect((await published(page, shop)).title).toBe('Hello');
});

test('saving needs the nonce, the capability and the whole form', async ({ page, shop }) => {
  await openSettings(page, shop);
  const _wpnonce = await page.locator('.tillkit-settings [name=_wpnonce]').inputValue();
  const post = async (title, rest) => {
    const form = { 'modules[guestbook][enabled]': 1, 'modules[guestbook][settings][title]': title, ...rest };
    return (await page.request.post(settingsUrl(shop), { form, maxRedirects: 0 })).status();
  };
  expect(await post('Allowed', { _wpnonce, complete: 1 })).toBe(303);
  expect(await post('No nonce', { complete: 1 })).toBe(403);
  expect(await post('Wrong nonce', { _wpnonce: 'wrong', complete: 1 })).toBe(403);
  expect(await post('Cut short', { _wpnonce })).toBe(400);
  await shop.signIn(page, 'editor');
  expect((await page.request.get(settingsUrl(shop))).status()).toBe(403);
  expect(await post('Editor', { _wpnonce, complete: 1 })).toBe(403);
  expect((await published(page, shop)).title).toBe('Allowed');
});

const faults = (page) => page.locator('.tillkit-status li:not([data-state=ok])');

for (const [state, expected] of Object.entries({
  healthy: [],
  'coming-soon': [/coming-soon mode/],
  'old-woocommerce': [/too old.*8\.9\.0/],
  'no-checkout': [/no published checkout page/],
  'no-gateways': [/No payment method/],
})) {
  test(`the check on a shop that is ${state}`, async ({ page, shop }) => {
    await setSwitch(page, shop, 'state', state);
    await openSettings(page, shop);
    await expect(page.getByText('Store API answers guests')).toBeVisible();
    await expect(faults(page)).toHaveText(expected);
  });
}

test('the check tells apart the ways in which the REST API fails', async ({ page, shop }) => {
  let answer;
  await page.route(/tillkit\/v1\/config/, (route) => (answer ? route.fulfill(answer) : route.abort()));
  await openSettings(page, shop);
  await expect(faults(page)).toHaveText([/Tillkit’s API is blocked or broken.*No answer came/]);
  for (const [status, message] of [
    [401, /Guests are refused \(HTTP 401\)/],
    [404, /route was not found/],
    [200, /not the expected data/],
  ]) {
    answer = { status, body: '<html></html>' };
    await page.reload();
    await expect(faults(page)).toHaveText([message]);
  }
});

test('without WooCommerce, the page says so', async ({ page, context, shop }) => {
  await shop.signIn(page, 'administrator');
  await shop.set(context, { woocommerce: false });
  await page.goto(`${shop.url}/wp-admin/options-general.php?page=tillkit`);
  await expect(faults(page)).toHaveText([/WooCommerce is not active/]);
});
