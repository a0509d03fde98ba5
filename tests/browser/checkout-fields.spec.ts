import { expect, test } from '../support/fixtures.ts';
import { advice } from '../support/ui.ts';

const FORM =
  '<form><till-checkout-fields group="billing"></till-checkout-fields><button>Send</button><button type="reset">Reset</button></form>';

/** Runs `make` in the page for the fields. Submissions and changes collect in `window.sent` and `window.changes`. */
async function open(page, shop, make) {
  await page.goto(await shop.pageUrl(FORM));
  const element = page.locator('till-checkout-fields');
  await element.evaluate(
    (own, fields) => {
      Object.assign(window, { sent: [], changes: [] });
      own.fields = fields;
      own.addEventListener('till-field-change', ({ detail }) => window.changes.push(detail));
      own.closest('form').addEventListener('submit', (event) => {
        event.preventDefault();
        window.sent.push(Object.fromEntries(new FormData(event.target)));
      });
    },
    await page.evaluateHandle(make),
  );
  await element.locator('.till-field').first().waitFor();
  return element;
}

const send = (page) => page.getByRole('button', { name: 'Send', exact: true }).click();
const sent = (page) => page.evaluate(() => window.sent);
const values = (element) => element.evaluate((own) => own.visibleValues);

const contact = () => [
  { name: 'email', label: 'Your email', type: 'email', required: true },
  { name: 'urgent', label: 'Urgent', type: 'checkbox' },
  {
    name: 'level',
    label: 'Level',
    type: 'radio',
    required: true,
    showIf: { urgent: true },
    options: [{ value: 1, label: 'Today' }],
  },
  { name: 'boxes', label: 'Boxes', type: 'number', default: '1' },
  { name: 'source', type: 'hidden', default: 'page' },
];

const address = () => [
  { name: 'postcode', label: 'Postcode', autocomplete: 'postal-code', dependsOn: ['country'] },
  {
    name: 'country',
    label: 'Country',
    type: 'select',
    default: 'US',
    options: ['US', 'DE'].map((value) => ({ value, label: value })),
  },
  { name: 'state', label: 'State', dependsOn: ['country'] },
];

test('stops a form while invalid, submits what is visible, and resets', async ({ page, shop }) => {
  const element = await open(page, shop, contact);
  const email = element.getByLabel('Your email');
  expect(await element.evaluate((own) => own.closest('form').checkValidity())).toBe(false);
  await expect(email).toHaveAttribute('aria-invalid', 'false');
  await send(page);
  await expect(email).toBeFocused();
  await expect(email).toHaveAccessibleDescription('Fill in this field.');
  await expect(email).toHaveAttribute('autocomplete', 'billing email');
  await email.fill('ａ@example.com');
  await element.getByLabel('Urgent').check();
  await send(page);
  await expect(element.getByLabel('Today')).toBeFocused();
  expect(await sent(page)).toEqual([]);
  await element.getByLabel('Today').check();
  await element.getByLabel('Urgent').uncheck();
  await element.getByLabel('Boxes (optional)').fill(' ２,5');
  await page.keyboard.press('Enter');
  expect(await sent(page)).toEqual([
    { billing_email: 'a@example.com', billing_boxes: '2.5', billing_source: 'page' },
  ]);
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect(element.getByLabel('Boxes')).toHaveValue('1');
  expect(await values(element)).toEqual({ email: '', urgent: false, boxes: '1', source: 'page' });
  await expect(email).toHaveAttribute('aria-invalid', 'false');
});

test('an error on blur does not make a slow click miss', async ({ page, shop }) => {
  const element = await open(page, shop, contact);
  await element.getByLabel('Your email').fill('nope');
  await element.getByLabel('Urgent').click({ delay: 150 });
  await expect(element.getByLabel('Urgent')).toBeChecked();
  await expect(element.getByLabel('Your email')).toHaveAccessibleDescription(/like name@/);
});

test("echoed values leave typing alone, and the server's error lasts until a change", async ({
  page,
  shop,
}) => {
  const element = await open(page, shop, address);
  await element.evaluate((own) => {
    own.errors = { state: '<b>No</b>' };
    own.addEventListener('till-field-change', ({ detail }) => (own.values = detail.values));
  });
  const state = element.getByLabel('State');
  await expect(state).toHaveAccessibleDescription('<b>No</b>');
  await state.pressSequentially('New York ');
  await expect(state).toHaveValue('New York ');
  await expect(state).toHaveAttribute('aria-invalid', 'false');
  await state.blur();
  const committed = await page.evaluate(() => window.changes.filter((change) => change.committed));
  expect(committed).toMatchObject([{ name: 'state', value: 'New York' }]);
});

test('a new country clears what was typed, but not what is being autofilled', async ({ page, shop }) => {
  const element = await open(page, shop, address);
  await element.getByLabel('Postcode').fill('94103');
  await element.getByLabel('Country').selectOption('DE');
  await expect(element.getByLabel('Postcode')).toHaveValue('');
  await element.evaluate(async (own) => {
    const controls = [...own.querySelectorAll('input, select')];
    ['10001', 'US', 'New York'].forEach((value, index) => (controls[index].value = value));
    for (const control of controls) {
      for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
      await own.updateComplete;
    }
  });
  expect(await values(element)).toEqual({ postcode: '10001', country: 'US', state: 'New York' });
  await element.evaluate((own) => {
    const options = [
      { value: 'AL', label: 'Alabama' },
      { value: 'NY', label: 'New York' },
    ];
    own.fields = own.fields.with(2, { ...own.fields[2], type: 'select', options });
  });
  await expect(element.getByLabel('State')).toHaveValue('NY');
  expect(await page.evaluate(() => window.changes.at(-1).value)).toBe('NY');
});

test('a search drops stale replies, and works by keyboard and pointer', async ({ page, shop }) => {
  const element = await open(page, shop, () => {
    window.asked = {};
    const search = (text) => new Promise((resolve, reject) => (window.asked[text] = { resolve, reject }));
    return [{ name: 'area', label: 'Area', type: 'search', required: true, search }];
  });
  const box = element.getByRole('combobox', { name: 'Area' });
  const ask = async (text) => {
    await box.fill(text);
    await page.waitForFunction((key) => window.asked[key], text);
  };
  const answer = (text, ...labels) =>
    page.evaluate(
      ([key, list]) =>
        window.asked[key].resolve(list.map((label) => ({ value: label.toLowerCase(), label }))),
      [text, labels],
    );
  await ask('k');
  await ask('ku');
  await answer('ku', 'Kuta', 'Kubu');
  await answer('k', 'Kediri');
  await expect(element.getByRole('option')).toHaveText(['Kuta', 'Kubu']);
  await box.press('ArrowDown');
  await box.press('Enter');
  await expect(box).toHaveValue('Kubu');
  await send(page);
  await ask('x');
  await page.evaluate(() => window.asked.x.reject(new Error()));
  await expect(element.getByRole('status')).toContainText('failed');
  await box.press('Enter');
  await box.blur();
  await expect(box).toHaveAccessibleDescription('Choose an option from the list.');
  await ask('u');
  await answer('u', 'Ubud');
  await element.getByRole('option').click();
  await send(page);
  expect(await sent(page)).toEqual([{ billing_area: 'kubu' }, { billing_area: 'ubud' }]);
});

test('a file is checked first, blocks the form while on its way, and can be removed', async ({
  page,
  shop,
}) => {
  const element = await open(page, shop, () => {
    window.uploads = [];
    const upload = (_, progress, signal) =>
      new Promise((resolve, reject) => window.uploads.push({ progress, signal, resolve, reject }));
    return [{ name: 'art', label: 'Artwork', type: 'file', accept: ['.pdf'], maxSize: 1024, upload }];
  });
  const input = element.getByLabel('Artwork');
  const choose = (name, size) =>
    input.setInputFiles({ name, mimeType: 'application/pdf', buffer: Buffer.alloc(size) });
  await choose('a.pdf.txt', 5);
  await expect(element.getByRole('alert')).toContainText('types: PDF');
  await choose('a.pdf', 1025);
  await expect(element.getByRole('alert')).toContainText('at most 1 kB');
  expect(await page.evaluate(() => window.uploads.length)).toBe(0);
  await input.focus();
  await choose('a.PDF', 1024);
  await page.evaluate(() => window.uploads[0].progress(0.5));
  await expect(element.getByRole('progressbar')).toHaveJSProperty('value', 0.5);
  await send(page);
  await expect(element).toContainText('Wait for the upload');
  await element.getByRole('button', { name: 'Remove a.PDF' }).press('Enter');
  await expect(input).toBeFocused();
  expect(await page.evaluate(() => window.uploads[0].signal.aborted)).toBe(true);
  await choose('b.pdf', 9);
  await page.evaluate(() => window.uploads[1].reject({ shopMessage: 'Not a PDF.' }));
  await expect(element.getByRole('alert')).toHaveText('Not a PDF.');
  await choose('c.pdf', 9);
  await page.evaluate(() => [2, 0].forEach((index) => window.uploads[index].resolve(`id${index}`)));
  await send(page);
  expect(await sent(page)).toEqual([{ billing_art: 'id2' }]);
});

test('a type can be registered late, and bad definitions spare the rest', async ({ page, shop }) => {
  const messages = advice(page);
  const element = await open(page, shop, () => [
    { label: 'Nameless' },
    { name: 'tip', label: 'Tip', type: 'slider', default: '10' },
  ]);
  await page.evaluate(async (url) => {
    (await import(url)).registerFieldType('slider', {
      create: () => Object.assign(document.createElement('input'), { type: 'range' }),
      validate: (value) => (value > 50 ? 'Too kind.' : undefined),
    });
  }, `${shop.assets}/api.js`);
  const slider = element.getByRole('slider', { name: 'Tip' });
  await expect(slider).toHaveValue('10');
  await slider.fill('60');
  await send(page);
  await expect(slider).toHaveAccessibleDescription('Too kind.');
  await slider.fill('20');
  await send(page);
  expect(await sent(page)).toEqual([{ billing_tip: '20' }]);
  expect(messages).toEqual([
    expect.stringContaining('Give it a name'),
    expect.stringContaining('registerFieldType'),
  ]);
});
