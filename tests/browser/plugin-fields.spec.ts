import * as form from '../support/checkout.ts';
import { expect } from '../support/fixtures.ts';
import { BALI, OHIO, shopper, testRoute, useExtensions } from '../support/plugin-fields.ts';
import { test } from '../support/settings-page.ts';

test.skip(!process.env.WOO_URL, 'The plugin needs real WordPress: set WOO_URL.');
test.slow();

const URGENT = { urgent: true, urgent_level: 'same-day' };

for (const who of ['a guest', 'a customer', 'a Cart-Token']) {
  test(`the form is the shopper's own and never cached: ${who}`, async ({ page, shop }) => {
    await useExtensions(page, shop, 'urgent');
    if (who === 'a customer') await shop.signIn(page);
    const me = await shopper(page.request, shop, { token: who === 'a Cart-Token' });
    await me.post('cart/update-customer', { shipping_address: BALI });
    await me.send(URGENT);

    const response = await me.get('tillkit/fields');
    const { shipping, order } = await response.json();
    expect(response.headers()['cache-control']).toContain('no-store');
    expect(shipping).toContainEqual(expect.objectContaining({ name: 'state', label: 'Province' }));
    expect(order).toContainEqual(expect.objectContaining({ name: 'urgent_level', default: 'same-day' }));

    // Looking at another country's form changes nothing.
    await me.get('tillkit/fields', { shipping: 'DE' });
    const cart = await (await me.get('cart')).json();
    expect(cart.shipping_address.country).toBe('ID');
    expect(cart.fees).toHaveLength(1);
    await me.send({});
  });
}

test('the urgent fee follows the visible, valid value and reaches the order', async ({ page, shop }) => {
  await useExtensions(page, shop, 'urgent');
  const me = await shopper(page.request, shop);
  const fee = async (values: object) => (await me.send(values)).totals.total_fees;
  expect(await fee(URGENT)).toBe('1500');
  expect(await fee({ ...URGENT, urgent: false })).toBe('0');
  expect(await fee({ urgent: true, urgent_level: 'free' })).toBe('0');
  expect(await fee({ urgent: true, urgent_level: ['same-day'] })).toBe('0');
  expect((await me.order({ urgent: true })).data.tillkit_fields).toEqual({
    urgent_level: 'How urgent? is needed for this order.',
  });

  // The fee is charged although the cart never heard of this level.
  const { order_id: id } = await me.order(URGENT, BALI);
  expect(await testRoute(page, shop, 'order-fields', { id })).toMatchObject({
    total: '39.00',
    meta: { urgent: '1', urgent_level: 'same-day' },
  });
  expect((await me.post('cart/add-item', { id: 101, quantity: 1 })).fees).toEqual([]);
});

test('a hidden field is neither checked, charged nor saved', async ({ page, shop }) => {
  await useExtensions(page, shop, 'urgent');
  const me = await shopper(page.request, shop);
  await me.send(URGENT);
  const { order_id: id } = await me.order({ urgent_level: 'nonsense', unknown: 'x' }, BALI);
  const { meta, total } = await testRoute(page, shop, 'order-fields', { id });
  expect(total).toBe('24.00');
  expect(meta).not.toHaveProperty('urgent_level');
  expect(meta).not.toHaveProperty('unknown');
});

test("the block checkout does not charge for fields that it doesn't show", async ({ page, shop }) => {
  await useExtensions(page, shop, 'urgent');
  const me = await shopper(page.request, shop);
  expect((await me.send(URGENT)).fees).toHaveLength(1);
  await page.request.get(`${shop.url}/checkout/`);
  expect((await shop.cart(page)).fees).toEqual([]);
});

test('a subdistrict is searched for, required, and changes cached rates', async ({ page, shop }) => {
  await useExtensions(page, shop, 'subdistrict');
  const me = await shopper(page.request, shop);
  await me.post('cart/update-customer', { shipping_address: BALI });
  const query = { field: 'shipping_subdistrict', search: 'n', values: '{"state":"BA"}' };
  expect(await (await me.get('tillkit/fields/options', query)).json()).toEqual([
    { value: 'nusa-penida', label: 'Nusa Penida' },
  ]);
  const cost = async (code: string) => (await me.send({ shipping_subdistrict: code })).totals.total_shipping;
  expect([await cost('ubud'), await cost('nusa-penida'), await cost('lembang')]).toEqual([
    '1800',
    '2600',
    '1200',
  ]);
  for (const values of [{}, { shipping_subdistrict: 'lembang' }])
    expect((await me.order(values, BALI)).data.tillkit_fields).toHaveProperty('shipping_subdistrict');

  const { order_id: id } = await me.order({ shipping_subdistrict: 'ubud' }, BALI);
  expect(await testRoute(page, shop, 'order-fields', { id })).toMatchObject({
    total: '30.00',
    meta: { _billing_subdistrict: 'ubud', _shipping_subdistrict: 'ubud' },
  });
});

test('an order from the block checkout is left alone', async ({ page, shop }) => {
  await useExtensions(page, shop, 'subdistrict');
  const me = await shopper(page.request, shop);
  expect((await me.order(undefined, { ...BALI, city: '' })).code).toBe('woocommerce_rest_invalid_address');
  expect((await me.order(undefined, BALI)).status).toBe('on-hold');
});

test('changed, removed and added fields decide what an order needs', async ({ page, shop }) => {
  await useExtensions(page, shop, 'changed');
  const me = await shopper(page.request, shop);
  const { billing } = await (await me.get('tillkit/fields')).json();
  expect(billing).toContainEqual(expect.objectContaining({ name: 'city', label: 'Town & parish' }));
  expect(billing).not.toContainEqual(expect.objectContaining({ name: 'last_name' }));

  const address = { ...OHIO, last_name: '' };
  const good = { billing_floor: `3\\'A`, shipping_floor: '0', boxes: '10', deliver: '2028-02-29' };
  const refused = async (values: object, to = address) =>
    Object.keys((await me.order({ ...good, ...values }, to)).data.tillkit_fields);
  const bad = {
    billing_floor: '123456',
    shipping_floor: ' ',
    boxes: '11',
    deliver: '2027-02-29',
    referrer: 'x',
  };
  expect(await refused(bad)).toEqual(Object.keys(bad));
  for (const boxes of ['0', '1.5', 'two']) expect(await refused({ boxes })).toEqual(['boxes']);
  // Only the billing postcode was made optional.
  expect(await refused({}, { ...address, postcode: '' })).toEqual(['shipping_postcode']);

  const { order_id: id } = await me.order(good, address, { postcode: '' });
  expect((await testRoute(page, shop, 'order-fields', { id })).meta).toMatchObject({
    _billing_floor: good.billing_floor,
    posted_floor: good.billing_floor,
    _shipping_floor: '0',
    boxes: '10',
    deliver: '2028-02-29',
  });
});

test('in till-checkout, both examples change the total and reach the order with a file', async ({
  page,
  shop,
}) => {
  await useExtensions(page, shop, 'urgent', 'subdistrict', 'file');
  await form.openCheckout(shop, page);
  await form.fillCheckout(page, form.ADDRESSES.ID);
  await page.getByRole('combobox', { name: 'Subdistrict' }).fill('lem');
  await page.getByRole('option', { name: 'Lembang' }).click();
  await expect(form.summary(page)).toContainText('$28.00', { timeout: 20_000 });

  await expect(page.getByLabel('How urgent?')).toBeHidden();
  await form.fill(page, 'order', { urgent: true, urgent_level: 'same-day' });
  await expect(form.summary(page)).toContainText('$43.00', { timeout: 20_000 });

  const uploaded = page.waitForResponse(/uploads\?|uploads&/);
  const buffer = Buffer.from('%PDF-1.4\n%%EOF\n');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'logo.pdf', mimeType: 'application/pdf', buffer });
  await uploaded;
  await form.settled(page);

  const { reply } = await form.placeOrder(shop, page);
  expect(await testRoute(page, shop, 'order-fields', { id: reply.order_id })).toMatchObject({
    total: '43.00',
    files: 1,
    meta: { _shipping_subdistrict: 'lembang', urgent_level: 'same-day', artwork: 'logo.pdf' },
  });
});

test('in till-checkout, a removed field is not asked for and an added one is', async ({ page, shop }) => {
  await useExtensions(page, shop, 'changed');
  await form.openCheckout(shop, page);
  const address = Object.entries(form.ADDRESSES.US).filter(([name]) => name !== 'last_name');
  await form.fillCheckout(page, { ...Object.fromEntries(address), floor: '3' });
  await expect(page.getByLabel('Last name')).toHaveCount(0);
  await expect(form.checkout(page).locator('textarea')).toHaveCount(1);
  const { reply } = await form.placeOrder(shop, page);
  const { meta } = await testRoute(page, shop, 'order-fields', { id: reply.order_id });
  expect(meta).toMatchObject({ _billing_floor: '3', _shipping_floor: '3' });
});
