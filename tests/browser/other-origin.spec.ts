import { expect, test } from '../support/fixtures.ts';
import {
  add,
  addButton,
  advice,
  cards,
  confirmed,
  errors,
  expectCount,
  held,
  line,
  MINI_CART,
  openDrawer,
  ready,
} from '../support/ui.ts';

async function checkOut(page, shop) {
  await (await openDrawer(page)).getByRole('link', { name: 'Checkout' }).click();
  await page.waitForURL(`${shop.url}/checkout/**`);
}

test("the journey from an allowed origin ends in the shop's checkout with the cart intact", async ({
  page,
  shop,
}) => {
  const url = shop.foreignUrl(MINI_CART + cards(101, 102, 103));
  await page.goto(url);
  await ready(page, 3);
  await page
    .locator('till-add-to-cart button')
    .evaluateAll((buttons: HTMLElement[]) => buttons.forEach((button) => button.click()));
  await confirmed(page);
  await page.reload();
  await expectCount(page, 3);
  const cart = await openDrawer(page);
  await line(cart, 'Salt')
    .getByRole('button', { name: /^Remove/ })
    .click();
  await line(cart, 'Canvas Tote').getByRole('spinbutton').fill('3');
  await cart.getByRole('link', { name: 'Checkout' }).click();

  await page.waitForURL(`${shop.url}/checkout/**`);
  await expect(page.getByText('Canvas Tote').locator('visible=true').first()).toBeVisible();
  expect(await held(shop, page)).toEqual({ 101: 1, 102: 3 });
});

test('a shopper who comes back and adds more finds it at the checkout', async ({ page, shop }) => {
  const url = shop.foreignUrl(MINI_CART + cards(101, 102));
  await page.goto(url);
  await add(page, 101);
  await checkOut(page, shop);
  await page.goto(url);
  await add(page, 102);
  await checkOut(page, shop);
  expect(await held(shop, page)).toEqual({ 101: 1, 102: 1 });
});

test('two tabs on another origin share one new cart', async ({ context, shop }) => {
  const url = shop.foreignUrl(MINI_CART + cards(101, 102));
  const tabs = [await context.newPage(), await context.newPage()];
  for (const tab of tabs) {
    await tab.goto(url);
    await ready(tab, 2);
  }
  await Promise.all(tabs.map((tab, index) => addButton(tab, 101 + index).dispatchEvent('click')));
  await Promise.all(tabs.map(confirmed));
  await tabs[0].reload();
  for (const tab of tabs) await expectCount(tab, 2);
});

test('an expired token gives way to a new cart without an error', async ({ page, shop }) => {
  const codes = await errors(page);
  await page.goto(shop.foreignUrl(MINI_CART + cards(101, 102)));
  await add(page, 101);
  await page.evaluate(
    (key) => localStorage.setItem(key, '{"token":"no.longer.valid"}'),
    `tillkit:v1:session:${shop.url}/`,
  );
  await add(page, 102);
  await expect((await openDrawer(page)).locator('[part=line-name]').first()).toHaveText('Canvas Tote');
  expect(codes).toEqual([]);
});

test('on an origin that the shop refuses, the console says what to change', async ({ page, shop }) => {
  const messages = advice(page);
  const url = shop.foreignUrl(MINI_CART + cards(101, 102), { allowed: false, plugin: false });
  await page.goto(url);
  await expect(page.getByRole('alert').filter({ hasText: 'not connected to the shop' })).toHaveCount(2);
  await expect.poll(() => messages).toHaveLength(1);
  expect(messages[0]).toContain(
    `add_filter( 'allowed_http_origins', fn( $origins ) => [ ...$origins, '${new URL(url).origin}' ] );`,
  );
});

test('with storage blocked, the shopper is warned and can still check out', async ({ page, shop }) => {
  const codes = await errors(page);
  await page.addInitScript(() => {
    if (location.hostname !== 'localhost') return;
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      });
    }
    navigator.locks.request = () => Promise.reject(new DOMException('Blocked', 'SecurityError'));
  });
  await page.goto(shop.foreignUrl(MINI_CART + cards(101, 102)));
  await add(page, 101);
  await add(page, 102);
  expect(codes).toEqual(['storage']);
  await expect((await openDrawer(page)).getByText('Your browser blocks site data')).toBeVisible();
  await page.keyboard.press('Escape');
  await checkOut(page, shop);
  expect(await held(shop, page)).toEqual({ 101: 1, 102: 1 });
});

test('till-shop names the shop where the script does not', async ({ page, shop }) => {
  const html = `<till-shop url=" ${shop.url}/wp-json/ ">${MINI_CART}${cards(101)}</till-shop><script type="module" src="${shop.assets}/tillkit.js"></script>`;
  await page.goto(shop.foreignUrl(html, { script: null }));
  await add(page, 101);
  await expectCount(page, 1);
});
