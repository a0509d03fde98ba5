import { expect } from '../support/fixtures.ts';
import { shopper, testRoute, useExtensions } from '../support/plugin-fields.ts';
import { test } from '../support/settings-page.ts';

test.skip(!process.env.WOO_URL, 'The plugin needs real WordPress: set WOO_URL.');
test.slow();
test.beforeEach(({ page, shop }) => useExtensions(page, shop, 'file'));

const PDF = Buffer.from('%PDF-1.4\n% private artwork\n%%EOF\n');
const padded = (size: number) => Buffer.concat([PDF, Buffer.alloc(size - PDF.length, ' ')]);

test('oversized, disguised and unasked-for files are refused', async ({ page, shop }) => {
  const me = await shopper(page.request, shop);
  expect(await me.upload('a.pdf', padded(102_400))).toHaveProperty('id');
  expect((await me.upload('a.pdf', padded(102_401))).code).toBe('tillkit_file_size');
  expect((await me.upload('a.pdf', padded(3_000_000))).code).toBe('tillkit_file_size');
  const disguised: [string, Buffer][] = [
    ['a.png', Buffer.from('<?php echo 1;')],
    ['a.pdf', Buffer.from('<html><p>Hello</p></html>')],
    ['a.pdf', Buffer.from([0, 1, 2, 3, 250, 251, 252])],
    ['a.pdf', Buffer.alloc(0)],
    ['a.png', PDF],
    ['a.pdf.php', PDF],
  ];
  for (const [name, bytes] of disguised)
    expect((await me.upload(name, bytes)).code, name).toBe('tillkit_file_type');
  expect((await me.upload('a.pdf', PDF, { field: 'billing_city' })).code).toBe('tillkit_unknown_field');

  const multipart = { file: { name: 'a.pdf', mimeType: 'application/pdf', buffer: PDF } };
  const noNonce = await page.request.post(me.url('tillkit/uploads', { field: 'artwork' }), { multipart });
  expect(noNonce.status()).toBe(403);

  await useExtensions(page, shop, 'file', 'full');
  expect((await me.upload('a.pdf', PDF)).code).toBe('tillkit_file_space');
});

test("a shopper cannot order with another's file", async ({ page, shop }) => {
  const me = await shopper(page.request, shop, { token: true });
  const { id } = await me.upload('a.pdf', PDF);
  await page.context().clearCookies({ name: /woocommerce/ });
  const other = await shopper(page.request, shop);
  for (const artwork of [id, '../lock', '*'])
    expect((await other.order({ artwork })).data.tillkit_fields).toHaveProperty('artwork');
  expect((await me.order({ artwork: id })).status).toBe('on-hold');
});

test('a guest who signs in keeps the file', async ({ page, shop }) => {
  const { id } = await (await shopper(page.request, shop)).upload('a.pdf', PDF);
  await shop.signIn(page);
  expect((await (await shopper(page.request, shop)).order({ artwork: id })).status).toBe('on-hold');
});

test('only shop managers download a file, which goes with its order', async ({ page, shop }) => {
  const me = await shopper(page.request, shop);
  const upload = await me.upload('Größe <b>.PDF', PDF);
  const { order_id: id } = await me.order({ artwork: upload.id });
  const order = await testRoute(page, shop, 'order-fields', { id });
  expect(order).toMatchObject({ files: 1, meta: { artwork: expect.stringMatching(/^Gr.+e-b\.pdf$/) } });
  expect((await testRoute(page, shop, 'age-upload', { ...upload, hours: 0 })).urls).toEqual([]);

  await shop.signIn(page, 'shop_manager');
  await page.goto(order.screen);
  const link = (await page.getByRole('link', { name: order.meta.artwork }).getAttribute('href'))!;
  const download = await page.request.get(link);
  expect(await download.body()).toEqual(PDF);
  expect(download.headers()).toMatchObject({
    'content-type': 'application/octet-stream',
    'content-disposition': expect.stringMatching(/^attachment;/),
    'x-content-type-options': 'nosniff',
  });
  expect((await page.request.get(link.replace(/_wpnonce=\w+/, ''))).status()).toBe(403);

  await shop.signIn(page, 'customer');
  const refused = await page.request.get(link);
  expect(refused.status()).toBe(403);
  expect(await refused.text()).toContain('Only shop managers');
  await page.context().clearCookies({ name: /^wordpress/ });
  expect((await page.request.get(link)).ok()).toBe(false);

  expect((await testRoute(page, shop, 'order-fields', { id, delete: true })).files).toBe(0);
});

test('a stored file is unreadable by its address, and goes when abandoned', async ({ page, shop }) => {
  const { id } = await (await shopper(page.request, shop)).upload('a.pdf', PDF);
  const { urls, scheduled } = await testRoute(page, shop, 'age-upload', { id, hours: 47 });
  expect(scheduled).toBe(true);
  expect(urls).toHaveLength(1);
  expect(urls[0]).not.toContain(id);
  expect(await (await page.request.get(urls[0])).text()).not.toContain('private artwork');
  expect((await testRoute(page, shop, 'age-upload', { id, hours: 49 })).urls).toEqual([]);
});

test("a shopper's fourth file for a field pushes out the oldest", async ({ page, shop }) => {
  const me = await shopper(page.request, shop);
  const ids = [];
  for (const hours of [4, 3, 2, 1]) {
    const { id } = await me.upload('a.pdf', PDF);
    await testRoute(page, shop, 'age-upload', { id, hours });
    ids.push(id);
  }
  const kept = [];
  for (const id of ids) kept.push((await testRoute(page, shop, 'age-upload', { id, hours: 1 })).urls.length);
  expect(kept).toEqual([0, 1, 1, 1]);
});

for (const token of [false, true]) {
  test(`an upload never saves the session, by ${token ? 'Cart-Token' : 'cookie'}`, async ({ page, shop }) => {
    await useExtensions(page, shop, 'file', 'counted');
    const me = await shopper(page.request, shop, { token });
    const count = async () => (await (await me.get('tillkit/fields')).json()).order.at(-1).label;
    expect(await me.upload('a.pdf', PDF)).toHaveProperty('id');
    expect(await count()).toBe('Built 1');
    // A cart request that builds the form does save.
    await me.send({ counter: 'x' });
    expect(await count()).not.toBe('Built 1');
  });
}
