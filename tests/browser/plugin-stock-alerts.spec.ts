import { routeUrl } from '../../scripts/test-shop.ts';
import { linksIn, newAddress, test } from '../support/audience.ts';
import { expect } from '../support/fixtures.ts';
import { readConfig } from '../support/settings-page.ts';

test.skip(!process.env.WOO_URL, 'The plugin needs real WordPress: set WOO_URL.');
test.slow();

const FIRST = 'crowd-0@example.com';
const IN_STOCK = { stock_status: 'instock' };
const SOLD_OUT = { stock_status: 'outofstock' };
const COUNTED = { manage_stock: true, stock_quantity: 0 };
const HOUR = 3600;

const ask = (page, shop, data) => page.request.post(routeUrl(shop.url, 'tillkit/v1/stock-alerts'), { data });
const put = (audience, id, props) => audience.call('/change-product', { id, by: 'rest', props });
const statuses = async (audience, email?) => (await audience.subscribers(email)).map(({ status }) => status);

/** By default, lets the minute pass for which stock has to stay. */
async function later(audience, seconds = 61) {
  await audience.advance(seconds);
  await audience.run();
}

/** A sold-out product with confirmed addresses waiting. */
async function awaited(audience, { count = 1, ...product } = {} as Record<string, unknown>) {
  const { id } = await audience.call('/product', product);
  await audience.call('/crowd', { product: id, count });
  return id;
}

async function confirm(page, audience, email) {
  await audience.run();
  const link = linksIn((await audience.mail(email)).at(-1)).find((url) => url.includes('.confirm.'));
  expect((await page.request.post(link)).status()).toBe(200);
}

async function saveEmail(page, shop, change) {
  await page.goto(`${shop.url}/wp-admin/admin.php?page=wc-settings&tab=email&section=tillkit_back_in_stock`);
  await change((name) => page.locator(`#woocommerce_tillkit_back_in_stock_${name}`));
  await Promise.all([page.waitForEvent('load'), page.locator('button[name=save]').click()]);
}

test('refuses what cannot be waited for, and stores nothing', async ({ page, shop, audience }) => {
  const { id } = await audience.call('/product');
  const draft = await audience.call('/product', { props: { status: 'draft' }, sizes: ['S'] });
  const hidden = await audience.call('/product', { props: { status: 'private' } });
  const refusal = async (product, email = newAddress()) => {
    const response = await ask(page, shop, { email, product });
    return `${response.status()} ${(await response.json()).code}`;
  };
  for (const product of [
    draft.id,
    draft.variations[0],
    hidden.id,
    1,
    0,
    -id,
    1e9,
    `${id}x`,
    [id],
    true,
    null,
  ])
    expect(await refusal(product), String(product)).toBe('404 tillkit_unknown_product');
  expect(await refusal(101)).toBe('409 tillkit_in_stock');
  expect(await refusal(id, 'nobody')).toBe('400 tillkit_invalid_email');
  const trapped = { email: newAddress(), product: id, trap: 'x' };
  expect(await (await ask(page, shop, trapped)).json()).toEqual({ status: 'confirm' });
  await Promise.all(Array.from({ length: 30 }, () => ask(page, shop, trapped)));
  expect(await refusal(id)).toBe('429 tillkit_rate_limited');
  expect(await audience.subscribers()).toEqual([]);
  expect((await readConfig(page, shop)).modules['stock-alerts']).toEqual({ consent: '' });
});

test('one mail for each sign-up, also when confirmed after the restock', async ({ page, shop, audience }) => {
  const { id } = await audience.call('/product');
  const email = newAddress();
  const alerts = async () => (await audience.mail(email)).filter(({ subject }) => /is back/.test(subject));
  await ask(page, shop, { email, product: id, consent: 'One mail, please.' });
  await put(audience, id, IN_STOCK);
  await later(audience);
  expect(await alerts()).toHaveLength(0);

  await confirm(page, audience, email);
  await later(audience);
  expect(await alerts()).toHaveLength(1);
  expect(await audience.subscribers(email)).toMatchObject([
    { status: 'notified', consent_text: 'One mail, please.' },
  ]);

  for (const props of [SOLD_OUT, IN_STOCK]) await put(audience, id, props);
  await later(audience);
  expect(await alerts()).toHaveLength(1);

  await put(audience, id, SOLD_OUT);
  await ask(page, shop, { email, product: String(id) });
  await confirm(page, audience, email);
  await put(audience, id, IN_STOCK);
  await later(audience);
  expect(await alerts()).toHaveLength(2);
});

test('the mail shows the variation, links to it, and unsubscribes its own reader', async ({
  page,
  audience,
}) => {
  const { variations } = await audience.call('/product', {
    props: { name: 'Tea & "Co" 5 < 6' },
    sizes: ['Small', 'Extra large'],
  });
  await audience.call('/crowd', { product: variations[0], count: 1, prefix: 'small' });
  await audience.call('/crowd', { product: variations[1], count: 2 });
  await put(audience, variations[1], IN_STOCK);
  await later(audience);
  expect(await audience.mailCounts()).toEqual({ [FIRST]: 1, 'crowd-1@example.com': 1 });

  const [mail] = await audience.mail('crowd-1@example.com');
  expect(mail.subject).toBe('Tea & "Co" 5 < 6 - Extra large is back in stock');
  await page.setContent(mail.body);
  await expect(page.locator('strong')).toHaveText('Tea & "Co" 5 < 6 - Extra large');
  await expect(page.getByText('$24.00')).toBeVisible();
  await expect(page.locator('img[width="120"]')).not.toHaveJSProperty('naturalWidth', 0);
  await page.request.post(await page.getByRole('link', { name: 'Unsubscribe' }).getAttribute('href'));
  expect(await statuses(audience)).toEqual(['subscribed', 'notified', 'unsubscribed']);
  await page.goto(await page.getByRole('link', { name: 'View product' }).getAttribute('href'));
  await expect(page.locator('[name=variation_id]').first()).toHaveValue(String(variations[1]));
});

for (const by of ['rest', 'import', 'cancel']) {
  test(`notices a restock by ${by}`, async ({ audience }) => {
    const id = await awaited(audience, { props: COUNTED });
    await audience.call('/change-product', { id, by, props: { stock_quantity: 5 } });
    expect(await audience.call('/rows', { table: 'outbox' }), 'saving queues no mail').toEqual([]);
    await later(audience);
    expect(await audience.mail(FIRST)).toHaveLength(1);
  });
}

test('notices a restock in the product editor', async ({ page, shop, audience }) => {
  const id = await awaited(audience);
  await shop.signIn(page, 'shop_manager');
  await page.goto(`${shop.url}/wp-admin/post.php?action=edit&post=${id}`);
  await page.locator('.inventory_tab a').click();
  await page.getByRole('radio', { name: 'In stock' }).check();
  await Promise.all([page.waitForEvent('load'), page.locator('#publish').click()]);
  await later(audience);
  expect(await audience.mail(FIRST)).toHaveLength(1);
});

test('stock on the parent tells those who wait for it or for a variation', async ({ audience }) => {
  const { id, variations } = await audience.call('/product', { props: COUNTED, sizes: ['S', 'M'] });
  await audience.call('/crowd', { product: id, count: 1, prefix: 'any' });
  await audience.call('/crowd', { product: variations[1], count: 1 });
  await put(audience, id, { stock_quantity: 3 });
  await later(audience);
  expect(await audience.mailCounts()).toEqual({ 'any-0@example.com': 1, [FIRST]: 1 });
});

test('any variation tells those who wait for the parent', async ({ audience }) => {
  const { id, variations } = await audience.call('/product', { sizes: ['S', 'M'] });
  await audience.call('/crowd', { product: id, count: 1 });
  await put(audience, variations[1], IN_STOCK);
  await later(audience);
  expect(await audience.mail(FIRST)).toHaveLength(1);
});

test('a passing restock, a backorder and a draft tell nobody', async ({ audience }) => {
  const id = await awaited(audience);
  await put(audience, id, IN_STOCK);
  await audience.run();
  for (const props of [SOLD_OUT, { stock_status: 'onbackorder' }, { ...IN_STOCK, status: 'draft' }]) {
    await put(audience, id, props);
    await later(audience);
    expect(await audience.mail(FIRST), JSON.stringify(props)).toEqual([]);
  }
  await put(audience, id, { status: 'publish' });
  await later(audience);
  expect(await audience.mail(FIRST)).toHaveLength(1);
});

test('when it sells out mid-run, the rest wait for the next restock', async ({ context, shop, audience }) => {
  const id = await awaited(audience, { count: 3 });
  await put(audience, id, IN_STOCK);
  await context.addCookies([{ name: 'test_shop_sell_out', value: String(id), url: `${shop.url}/` }]);
  await later(audience);
  expect(await statuses(audience)).toEqual(['notified', 'subscribed', 'subscribed']);
  await context.clearCookies({ name: 'test_shop_sell_out' });
  await put(audience, id, IN_STOCK);
  await later(audience);
  expect(Object.values(await audience.mailCounts())).toEqual([1, 1, 1]);
});

test('the sweep finds stock written with SQL, and forgets deleted products', async ({ audience }) => {
  const [id, gone] = [await awaited(audience), await awaited(audience, { count: 201 })];
  await audience.run();
  await audience.call('/change-product', { id, by: 'sql' });
  await audience.call('/change-product', { id: gone, by: 'delete' });
  await later(audience, HOUR);
  expect(await audience.mailCounts()).toEqual({ [FIRST]: 1 });
  expect(await statuses(audience)).toEqual(['notified']);
});

test('the owner turns the email off, edits it, and loses nobody', async ({ page, shop, audience }) => {
  const id = await awaited(audience, { props: { name: "Chef's Pot & Pan" } });
  await shop.signIn(page, 'shop_manager');
  await saveEmail(page, shop, (field) => field('enabled').uncheck());
  const preview = page.frameLocator('.wc-settings-email-preview-container iframe');
  if (!shop.before('9.6')) await expect(preview.getByText('$20.00')).toBeVisible();
  await put(audience, id, IN_STOCK);
  await later(audience);
  expect(await statuses(audience)).toEqual(['subscribed']);

  await saveEmail(page, shop, async (field) => {
    await field('enabled').check();
    await field('subject').fill('Hurry: {product_name}');
    await field('email_type').selectOption('plain', { force: true });
  });
  await later(audience, HOUR);
  const [mail] = await audience.mail(FIRST);
  expect(mail.subject).toBe("Hurry: Chef's Pot & Pan");
  expect(mail.headers).toContain('text/plain');
  expect(mail.body).toContain("Chef's Pot & Pan\n$24.00");
  expect(linksIn(mail)).toEqual([
    expect.stringContaining('own-product-'),
    expect.stringContaining('.unsubscribe.'),
  ]);
});

test('a bad address blocks nobody, and the owner can retry it', async ({ page, shop, audience }) => {
  const { id } = await audience.call('/product');
  for (const prefix of ['fail', 'throw', 'crowd'])
    await audience.call('/crowd', { product: id, count: 1, prefix });
  await put(audience, id, IN_STOCK);
  await later(audience);
  expect(await audience.mailCounts()).toEqual({ [FIRST]: 1 });

  await shop.signIn(page, 'shop_manager');
  await page.goto(`${shop.url}/wp-admin/admin.php?page=tillkit-subscribers&tab=sending`);
  const counts = page.getByRole('listitem').filter({ hasText: 'Back in stock: Camp Kettle' }).locator('dd');
  const problem = page.getByRole('listitem').filter({ hasText: 'fail-0@example.com' });
  await expect(counts).toHaveText(['2', '1', '0', '0']);
  await expect(problem).toContainText(/The mailbox is <full>.*Next try/);

  for (let round = 0; round < 6; round++) await later(audience, 13 * HOUR);
  expect(await audience.attempts('fail-0@example.com')).toHaveLength(6);
  await page.reload();
  await expect(counts).toHaveText(['0', '1', '0', '2']);
  await problem.getByRole('button', { name: 'Retry' }).click();
  await expect(counts).toHaveText(['1', '1', '0', '1']);
  await page.getByRole('button', { name: 'Retry all failed' }).click();
  await expect(counts).toHaveText(['2', '1', '0', '0']);
  await audience.run({ mended: true });
  expect(Object.values(await audience.mailCounts())).toEqual([1, 1, 1]);
});

test('a runner killed half-way through 2,000 misses nobody and repeats one mail', async ({ audience }) => {
  await put(audience, await awaited(audience, { count: 2000 }), IN_STOCK);
  await audience.advance(61);
  await audience.runAndDie(1050);
  await later(audience, 11 * 60);

  const counts = Object.entries(await audience.mailCounts());
  expect(counts).toHaveLength(2000);
  expect(counts.filter(([, mails]) => mails !== 1)).toEqual([['crowd-1049@example.com', 2]]);
  expect(new Set(await statuses(audience))).toEqual(new Set(['notified']));
});
