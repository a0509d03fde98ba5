import AxeBuilder from '@axe-core/playwright';
import { weigh } from '../support/bytes.ts';
import {
  ADDRESSES,
  applyCoupon,
  CHECKOUT,
  checkout,
  EMAIL,
  field,
  fill,
  fillCart,
  fillCheckout,
  openCheckout,
  placeButton,
  placeOrder,
  settled,
  summary,
} from '../support/checkout.ts';
import { expect, test } from '../support/fixtures.ts';
import { add, advice, cards, hold, storeRequests } from '../support/ui.ts';

const UPDATE = /update-customer/;
const ATTRIBUTION = 'woocommerce/order-attribution';
const drafts = (page) =>
  page.evaluate(() =>
    Object.entries(sessionStorage)
      .filter(([key]) => key.includes(':v1:checkout:'))
      .map(([, value]) => value)
      .join(),
  );

for (const plugin of [false, true]) {
  test.describe(plugin ? 'with the plugin' : 'without the plugin', () => {
    test.beforeEach(({ context, shop }) => shop.set(context, { plugin }));

    for (const [country, total] of Object.entries({ US: '1823', DE: '2499', AE: '2400', ID: '2400' })) {
      test(`an order for ${country} holds every value typed`, async ({ page, shop }) => {
        const messages = advice(page);
        const address = { ...ADDRESSES[country], address_2: 'Flat 2', 'shop/door-code': '47#11' };
        await openCheckout(shop, page);
        await fillCheckout(page, address);
        await fill(page, plugin ? 'contact' : 'order', { 'shop/heard-from': 'friend' });
        // A field with a condition needs WooCommerce 9.9.
        const gift = { 'shop/gift': true, ...(!shop.before('9.9') && { 'shop/gift-message': 'Für dich' }) };
        await fill(page, 'order', { ...gift, note: 'Ring twice' });
        if (plugin && country === 'AE') await expect(field(page, 'shipping', 'postcode')).toHaveCount(0);
        const { order, reply } = await placeOrder(shop, page);
        expect(order.shipping_address).toMatchObject(address);
        expect(order.billing_address).toMatchObject({ ...address, email: EMAIL });
        expect(order.totals.total_price).toBe(total);
        expect(reply.customer_note).toBe('Ring twice');
        expect(reply.additional_fields).toEqual({ 'shop/heard-from': 'friend', ...gift });
        expect(await drafts(page)).toBe('{}');
        expect(messages).toEqual([]);
      });
    }

    test('a virtual cart asks for no shipping, and a free one for no payment', async ({ page, shop }) => {
      for (const [id, total] of [
        [108, '800'],
        [109, '0'],
      ] as const) {
        await openCheckout(shop, page, [id]);
        await fillCheckout(page, ADDRESSES.AE);
        await expect(checkout(page).getByRole('heading', { name: /Shipping|Delivery/ })).toHaveCount(0);
        await expect(checkout(page).getByRole('radio')).toHaveCount(id === 108 ? 3 : 0);
        const { order } = await placeOrder(shop, page);
        expect(order.billing_address).toMatchObject(ADDRESSES.AE);
        expect(order.totals.total_price).toBe(total);
      }
    });

    test('a billing address, a rate and a coupon survive a reload and reach the order', async ({
      page,
      shop,
    }) => {
      await openCheckout(shop, page);
      await fillCheckout(page, { ...ADDRESSES.US, state: 'NY', postcode: '10001' });
      await page.getByLabel('Use this address for billing too').uncheck();
      await expect(field(page, 'billing', 'address_1')).toHaveValue('');
      await fill(page, 'billing', ADDRESSES.DE);
      await page.getByRole('radio', { name: /Express/ }).check();
      await applyCoupon(page, 'FIVEOFF');
      await expect(placeButton(page)).toContainText('$22.00');
      await field(page, 'order', 'note').fill('Half a thou');
      await page.reload();
      await settled(page);
      await expect(field(page, 'order', 'note')).toHaveValue('Half a thou');
      await expect(page.getByRole('radio', { name: /Express/ })).toBeChecked();
      const { order } = await placeOrder(shop, page);
      expect(order.billing_address).toMatchObject(ADDRESSES.DE);
      expect(order.shipping_address).toMatchObject({ country: 'US', state: 'NY' });
      expect(order.totals.total_price).toBe('2200');
    });

    test("the shop's objection shows beside its field, and a new country clears state and postcode", async ({
      page,
      shop,
    }) => {
      await openCheckout(shop, page);
      await fillCheckout(page, { ...ADDRESSES.US, postcode: '12' });
      const postcode = field(page, 'shipping', 'postcode');
      await expect(postcode).toHaveAccessibleDescription(/postcode/i);
      await placeButton(page).click();
      await expect(postcode).toBeFocused();
      await expect(postcode).toHaveValue('12');
      await fill(page, 'shipping', { country: 'ID' });
      await expect(postcode).toHaveValue('');
      await expect(field(page, 'shipping', 'state')).toHaveValue('');
      await expect(page.getByRole('radio', { name: /Courier/ })).toBeChecked();
    });

    test('the page loads at most 53 kB, and is accessible', async ({ page, shop }) => {
      const weight = weigh(page, shop.assets);
      await openCheckout(shop, page);
      expect(await weight()).toBeLessThanOrEqual(53_000);
      await placeButton(page).click();
      await expect(field(page, 'contact', 'email')).toBeFocused();
      expect((await new AxeBuilder({ page }).include('till-checkout').analyze()).violations).toEqual([]);
    });
  });
}

test('a missing postcode, which only the shop can judge, is pointed out', async ({ page, shop }) => {
  await openCheckout(shop, page);
  await fillCheckout(page, { ...ADDRESSES.DE, postcode: '' });
  await placeButton(page).click();
  await expect(field(page, 'shipping', 'postcode')).toBeFocused();
  await fill(page, 'shipping', { postcode: '50667' });
  expect((await placeOrder(shop, page)).order.shipping_address.postcode).toBe('50667');
});

test('a problem with no field goes to a focused summary', async ({ page, shop }) => {
  await openCheckout(shop, page);
  await fillCheckout(page);
  await page.route(/v1(\/|%2F)checkout/, (route) =>
    route.request().method() === 'POST'
      ? route.fulfill({ status: 400, json: { code: 'closed', message: 'Closed on Sundays.' } })
      : route.continue(),
  );
  await placeButton(page).click();
  await expect(checkout(page).locator(':focus')).toContainText('Closed on Sundays.');
  await expect(field(page, 'shipping', 'city')).toHaveValue('Sacramento');
});

test('the order waits for a change, and a total that was not on show is asked about', async ({
  page,
  shop,
}) => {
  await openCheckout(shop, page);
  await fillCheckout(page, ADDRESSES.AE);
  const requests = storeRequests(page);
  const release = await hold(page, UPDATE);
  await field(page, 'shipping', 'country').selectOption('DE');
  await fill(page, 'shipping', { postcode: '50667' });
  await placeButton(page).click();
  await expect(placeButton(page)).toHaveText('Placing your order…');
  release();
  await expect(checkout(page).locator(':focus')).toContainText('$24.99');
  expect(requests).not.toContain('POST checkout');
  expect((await placeOrder(shop, page)).order.totals.total_price).toBe('2499');
});

test('a change that did not arrive is sent again, and a refused nonce is renewed', async ({ page, shop }) => {
  await openCheckout(shop, page);
  await page.route(
    UPDATE,
    (route) => route.continue({ headers: { ...route.request().headers(), nonce: 'stale' } }),
    { times: 1 },
  );
  await page.route(UPDATE, (route) => route.abort(), { times: 1 });
  await fill(page, 'shipping', { country: 'DE' });
  await checkout(page).getByRole('button', { name: 'Try again' }).click();
  await expect(page.getByRole('radio', { name: /Parcel/ })).toBeChecked();
});

test("a customer's saved address is filled in", async ({ page, shop }) => {
  await shop.signIn(page);
  await openCheckout(shop, page);
  await fillCheckout(page, ADDRESSES.DE);
  await placeOrder(shop, page);
  await openCheckout(shop, page);
  await expect(field(page, 'shipping', 'address_1')).toHaveValue(ADDRESSES.DE.address_1);
  await expect(field(page, 'contact', 'email')).toHaveValue(EMAIL);
});

test('another origin checks out, starting from an empty cart', async ({ page, shop }) => {
  await page.goto(shop.foreignUrl(cards(101) + CHECKOUT));
  await expect(checkout(page)).toContainText('Your cart is empty');
  await add(page, 101);
  await settled(page);
  await fillCheckout(page, ADDRESSES.DE);
  expect((await placeOrder(shop, page)).order.shipping_address).toMatchObject(ADDRESSES.DE);
});

test('an account is optional, and its password is sent but never stored', async ({ page, context, shop }) => {
  await shop.set(context, { plugin: true });
  await page.route(/tillkit(\/|%2F)v1(\/|%2F)config/, async (route) => {
    const json = await (await route.fetch()).json();
    Object.assign(json.checkout, { sign_up: true, generate_password: false });
    await route.fulfill({ json });
  });
  await openCheckout(shop, page, [109]);
  await expect(field(page, 'account', 'password')).toHaveCount(0);
  await fill(page, 'account', { createAccount: true, password: 'correct horse' });
  await fillCheckout(page, ADDRESSES.AE);
  expect(await drafts(page)).toContain('Dubai');
  expect(await drafts(page)).not.toContain('horse');
  const request = page.waitForRequest((sent) => !!sent.postData()?.includes('create_account'));
  await placeButton(page).click();
  expect((await request).postDataJSON()).toMatchObject({
    create_account: true,
    customer_password: 'correct horse',
  });
});

test('two checkouts on a page do not keep each other reading', async ({ page, shop }) => {
  // The block theme's own mini cart reads the cart too.
  await shop.set(page.context(), { theme: 'classic' });
  await fillCart(shop, page, 101);
  const requests = storeRequests(page);
  await page.goto(await shop.pageUrl(CHECKOUT + CHECKOUT));
  await expect(placeButton(page)).toHaveCount(2);
  await page.waitForLoadState('networkidle');
  expect(requests.filter((request) => request === 'GET cart').length).toBeLessThanOrEqual(3);
});

test('terms must be accepted, each time', async ({ page, shop }) => {
  await openCheckout(shop, page, [109], '<till-checkout terms-url="/terms"></till-checkout>');
  await fillCheckout(page, ADDRESSES.AE);
  await fill(page, 'terms', { terms: true });
  await page.reload();
  await placeButton(page).click();
  await expect(field(page, 'terms', 'terms')).toBeFocused();
  await page.keyboard.press('Space');
  await placeOrder(shop, page);
});

for (const [name, attribute, script] of [
  ['is sent', '', ''],
  ['obeys the attribute', 'no-attribution', ''],
  ['obeys the Consent API', '', 'window.wp_has_consent = () => false'],
  ['obeys Global Privacy Control', '', 'navigator.globalPrivacyControl = true'],
]) {
  test(`attribution ${name}`, async ({ page, shop }) => {
    await fillCart(shop, page, 109);
    const url = new URL(await shop.pageUrl(`<till-checkout ${attribute}></till-checkout>`));
    url.searchParams.set('utm_source', 'letter');
    await page.goto(url.href);
    await settled(page);
    await page.evaluate(script);
    await fillCheckout(page, ADDRESSES.AE);
    const { sent } = await placeOrder(shop, page);
    if (attribute || script) expect(sent.extensions?.[ATTRIBUTION]).toBeUndefined();
    else expect(sent.extensions[ATTRIBUTION]).toMatchObject({ source_type: 'utm', utm_source: 'letter' });
  });
}

test('on a phone the total stays in view and the lines fold open', async ({ page, shop }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await openCheckout(shop, page);
  await placeButton(page).scrollIntoViewIfNeeded();
  const bar = summary(page).getByRole('button', { name: /Order summary\s*\$/ });
  await expect(bar).toBeInViewport();
  await expect(summary(page).getByText('Enamel Mug')).toBeHidden();
  await bar.click();
  await expect(summary(page).getByText('Enamel Mug')).toBeInViewport();
});
