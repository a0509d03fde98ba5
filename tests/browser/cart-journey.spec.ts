import { expect, test } from '../support/fixtures.ts';
import {
  add,
  addButton,
  advice,
  cards,
  cartButton,
  confirmed,
  drawer,
  errors,
  expectCount,
  held,
  line,
  MINI_CART,
  openDrawer,
  ready,
  storeRequests,
} from '../support/ui.ts';

/** A prefetched checkout overwrites the change under way, but only now and then. So any prefetch fails. */
async function watchPrefetches(page) {
  const urls: string[] = [];
  const devtools = await page.context().newCDPSession(page);
  devtools.on('Preload.prefetchStatusUpdated', ({ prefetchUrl }) => urls.push(prefetchUrl));
  await devtools.send('Preload.enable');
  return urls;
}

for (const script of ['tillkit.js', 'tillkit.all.js'] as const) {
  test(`two tags and ${script} lead to the shop's checkout with the edited cart`, async ({ page, shop }) => {
    const messages = advice(page);
    await page.goto(await shop.pageUrl(MINI_CART + cards(101, 'canvas-tote', 'sku:salt-pepper'), { script }));
    for (const product of [101, 'canvas-tote', 'sku:salt-pepper']) await add(page, product);
    const cart = await openDrawer(page);
    await expect(line(cart, 'Salt & Pepper “Duo” – Chef’s Set')).toContainText('$1,234.50');

    await line(cart, 'Salt')
      .getByRole('button', { name: /^Remove/ })
      .click();
    await cart.getByText('Add a coupon').click();
    await cart.getByLabel('Coupon code').fill(' Save10 ');
    await cart.getByRole('button', { name: 'Apply' }).click();
    await expect(cart.locator('[part=totals]')).toContainText('-$3.60');
    const prefetches = await watchPrefetches(page);
    // The shopper does not wait for the shop before going on.
    await line(cart, 'Enamel Mug').getByRole('button', { name: 'Increase quantity' }).click();
    await cart.getByRole('link', { name: 'Checkout' }).click();

    await expect(page).toHaveURL(`${shop.url}/checkout/`);
    await expect(page.getByText('Enamel Mug').locator('visible=true').first()).toBeVisible();
    expect(await held(shop, page)).toEqual({ 101: 2, 102: 1 });
    expect(prefetches).toEqual([]);
    expect(messages).toEqual([]);
  });
}

test('the whole journey works by keyboard', async ({ page, shop }) => {
  await page.goto(await shop.pageUrl(cards(102) + MINI_CART));
  await ready(page, 1);
  await addButton(page, 102).focus();
  await page.keyboard.press('Enter');
  await confirmed(page);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(drawer(page).getByRole('button', { name: 'Close' })).toBeFocused();
  for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Space', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(drawer(page).getByRole('button', { name: 'Undo' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect.poll(() => held(shop, page)).toEqual({ 102: 2 });
  await expect(drawer(page).getByRole('status').last()).toHaveText('Added Canvas Tote to your cart.');
  await page.keyboard.press('Escape');
  await expect(cartButton(page)).toBeFocused();
});

test('a visitor with no cart causes one product request and no cart request', async ({ page, shop }) => {
  await shop.set(page.context(), { theme: 'classic' });
  const requests = storeRequests(page);
  await page.goto(
    await shop.pageUrl(`${MINI_CART}<till-cart-count></till-cart-count>${cards(101, 102, 103, 300, 301)}`),
  );
  await ready(page, 5);
  await expect((await openDrawer(page)).getByText('Your cart is empty')).toBeVisible();
  expect(requests).toEqual(['GET products']);
});

test('ten clicks on + are one request', async ({ page, shop }) => {
  await page.goto(await shop.pageUrl(MINI_CART + cards(102)));
  await add(page, 102);
  const cart = await openDrawer(page);
  const requests = storeRequests(page);
  await cart.getByRole('button', { name: 'Increase quantity' }).evaluate(async (button: HTMLElement) => {
    for (let click = 0; click < 10; click++) {
      button.click();
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
  });
  await expect(cart.getByRole('spinbutton')).toHaveValue('11');
  await expect(cart.getByRole('status').last()).toContainText('quantity 11');
  expect(requests.filter((request) => request.startsWith('POST'))).toEqual(['POST cart/update-item']);
  expect(await held(shop, page)).toEqual({ 102: 11 });
});

test('a stale nonce is renewed without a visible error', async ({ page, shop }) => {
  const codes = await errors(page);
  await page.goto(await shop.pageUrl(MINI_CART + cards(101, 102)));
  await add(page, 101);
  const statuses: number[] = [];
  page.on('response', (response) => response.url().includes('add-item') && statuses.push(response.status()));
  await page.route(
    /add-item/,
    (route) => route.continue({ headers: { ...route.request().headers(), nonce: '0123456789' } }),
    { times: 1 },
  );
  await add(page, 102);
  expect(statuses).toEqual([403, 201]);
  expect(await held(shop, page)).toEqual({ 101: 1, 102: 1 });
  await expect(page.locator('[part=error]:not(:empty)')).toHaveCount(0);
  expect(codes).toEqual([]);
});

test('a signed-in customer adds and finds the cart on the next page', async ({ page, shop }) => {
  const codes = await errors(page);
  await shop.signIn(page);
  await page.goto(await shop.pageUrl(MINI_CART + cards(101, 102)));
  await add(page, 101);
  await page.reload();
  await expectCount(page, 1);
  await add(page, 102);
  expect(await held(shop, page)).toEqual({ 101: 1, 102: 1 });
  expect(codes).toEqual([]);
});

test('signing in from another tab keeps the cart working', async ({ page, shop }) => {
  const codes = await errors(page);
  await page.goto(await shop.pageUrl(MINI_CART + cards(101, 102)));
  await add(page, 101);
  await shop.signIn(page);
  await add(page, 102);
  expect(await held(shop, page)).toEqual({ 101: 1, 102: 1 });
  expect(codes).toEqual([]);
});

test('fees and item data show as text', async ({ page, shop }) => {
  await shop.set(page.context(), { extras: true });
  await page.goto(await shop.pageUrl(MINI_CART + cards(103)));
  await add(page, 103);
  const cart = await openDrawer(page);
  await expect(line(cart, 'Salt')).toContainText('Engraving: For <you> & me');
  await expect(cart.locator('[part=totals-row]').filter({ hasText: 'Gift wrap & card' })).toContainText(
    '$2.50',
  );
});

const variations = [
  [213, { pa_color: 'moss', pa_size: 'm' }],
  [221, { 'Paper Size': '12" x 18"', 'Finish & Frame': 'Matte' }],
  [231, {}],
  [241, {}],
] as const;

test('undo brings back the very same variation', async ({ page, shop }) => {
  await page.goto(await shop.pageUrl(MINI_CART, { script: 'tillkit.all.js' }));
  await page.evaluate(
    (list) =>
      Promise.all(list.map(([id, attributes]) => Tillkit.getCart().add({ id, attributes, quantity: 2 }))),
    variations,
  );
  const lines = async () =>
    (await shop.cart(page)).items.map(({ id, variation, quantity }) => ({ id, variation, quantity }));
  const before = await lines();
  expect(before).toHaveLength(4);

  const cart = await openDrawer(page);
  for (const name of ['Camp Socks', 'Trail Map', 'Шарф', 'Bolt']) {
    await cart.getByRole('button', { name: `Remove ${name}` }).click();
    await cart.getByRole('button', { name: 'Undo' }).click();
    await expect(cart.getByRole('status').last()).toHaveText(`Added ${name} to your cart.`);
  }
  expect(await lines()).toEqual(before);
});

test('tags that arrive late load their elements, and a second copy of the script shares the cart', async ({
  page,
  shop,
}) => {
  const failures: Error[] = [];
  page.on('pageerror', (error) => failures.push(error));
  await page.goto(await shop.pageUrl(MINI_CART));
  await expectCount(page, 0);
  await page.evaluate(
    (html) => document.querySelector('till-mini-cart')!.insertAdjacentHTML('afterend', `<div>${html}</div>`),
    cards(101),
  );
  await ready(page, 1);
  await page.addScriptTag({ url: `${shop.assets}/tillkit.all.js` });
  await page.addScriptTag({ url: `${shop.assets}/tillkit.js?ver=2`, type: 'module' });
  await page.evaluate(() => Tillkit.getCart().add({ id: 102 }));
  await page.evaluate(async (url) => (await import(url)).getCart().add({ id: 103 }), `${shop.assets}/api.js`);
  await add(page, 101);
  await expectCount(page, 3);
  expect(failures).toEqual([]);
});
