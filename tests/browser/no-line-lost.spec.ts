import { expect, test } from '../support/fixtures.ts';
import {
  add,
  addButton,
  addButtons,
  cards,
  confirmed,
  dropReply,
  errors,
  expectCount,
  held,
  hold,
  MINI_CART,
  openDrawer,
  ready,
  storeRequests,
} from '../support/ui.ts';

const RUNS = 20;
const SIX = [300, 301, 302, 303, 304, 305];
const OTHERS = [306, 307, 308];
const oneOfEach = (ids) => Object.fromEntries(ids.map((id) => [id, 1]));
const clickAll = (page) =>
  addButtons(page).evaluateAll((buttons) => buttons.forEach((button) => button.click()));

/** Starts each run as a first visit, which is when two requests would also make two sessions. */
async function startOver(pages, urls) {
  await Promise.all(
    pages.map((page) => page.evaluate(() => location.protocol === 'http:' && localStorage.clear())),
  );
  await Promise.all(pages.map((page) => page.goto('about:blank')));
  await pages[0].context().clearCookies({ name: /woocommerce/ });
  await Promise.all(pages.map((page, index) => page.goto(urls[index])));
}

test(`six products clicked in one tick go as one batch and lose no line in ${RUNS} runs`, async ({
  page,
  shop,
}) => {
  test.slow();
  await shop.set(page.context(), { theme: 'classic' });
  const url = await shop.pageUrl(MINI_CART + cards(...SIX));
  const requests = storeRequests(page);
  for (let run = 0; run < RUNS; run++) {
    await startOver([page], [url]);
    await ready(page, 6);
    requests.length = 0;
    await clickAll(page);
    await expectCount(page, 6);
    await confirmed(page);
    expect(requests).toEqual(['GET cart', 'POST batch']);
    expect(await held(shop, page)).toEqual(oneOfEach(SIX));
  }
});

for (const locks of ['with', 'without']) {
  test(`two tabs adding at once, ${locks} Web Locks, lose no line in ${RUNS} runs`, async ({
    context,
    shop,
  }) => {
    test.slow();
    if (locks === 'without') await shop.insecure(context);
    const tabs = [await context.newPage(), await context.newPage()];
    const urls = [
      await shop.pageUrl(MINI_CART + cards(...SIX)),
      await shop.pageUrl(MINI_CART + cards(...OTHERS)),
    ];
    for (let run = 0; run < RUNS; run++) {
      await startOver(tabs, urls);
      await Promise.all([ready(tabs[0], 6), ready(tabs[1], 3)]);
      await Promise.all(tabs.map(clickAll));
      await Promise.all(tabs.map(confirmed));
      for (const tab of tabs) await expectCount(tab, 9);
      expect(await held(shop, tabs[0])).toEqual(oneOfEach([...SIX, ...OTHERS]));
    }
  });
}

test('a refusal in a batch rolls back only its own line', async ({ page, shop }) => {
  await page.goto(await shop.pageUrl(MINI_CART + cards(101, 107, 102)));
  await add(page, 107);
  await clickAll(page);
  // Older versions of WooCommerce do not name the product.
  const words = shop.before('10.9') ? /Signed Print|already/ : 'Signed Print';
  await expect(page.locator('[product="107"]').getByRole('alert')).toContainText(words);
  await expectCount(page, 3);
  expect(await held(shop, page)).toEqual({ 101: 1, 102: 1, 107: 1 });
});

test('an addition shows before the shop has answered', async ({ page, shop }) => {
  await page.goto(await shop.pageUrl(MINI_CART + cards(102)));
  await ready(page, 1);
  const release = await hold(page, /add-item/);
  await addButton(page, 102).click();
  await expectCount(page, 1);
  await expect((await openDrawer(page)).locator('[part=line]')).toContainText('Canvas Tote');
  expect(await held(shop, page)).toEqual({});
  release();
  await expect.poll(() => held(shop, page)).toEqual({ 102: 1 });
});

test('an addition whose reply is lost is neither repeated nor reported as failed', async ({ page, shop }) => {
  const codes = await errors(page);
  await page.goto(await shop.pageUrl(MINI_CART + cards(101)));
  await add(page, 101);
  await dropReply(page, /add-item/);
  await add(page, 101);
  await expectCount(page, 2);
  expect(await held(shop, page)).toEqual({ 101: 2 });
  expect(codes).toEqual([]);
});

test('offline, the shopper is told and nothing is half added', async ({ page, context, shop }) => {
  await page.goto(await shop.pageUrl(MINI_CART + cards(101)));
  await add(page, 101);
  await context.setOffline(true);
  await add(page, 101);
  await expect(page.locator('till-add-to-cart').getByRole('alert')).toContainText('You are offline');
  await expectCount(page, 1);
  await context.setOffline(false);
  await add(page, 101);
  expect(await held(shop, page)).toEqual({ 101: 2 });
});

test('an addition still waiting when the shopper leaves is sent by the next page', async ({ page, shop }) => {
  const next = await shop.pageUrl(MINI_CART);
  await page.goto(await shop.pageUrl(MINI_CART + cards(101)));
  await ready(page, 1);
  // Another tab's turn keeps it waiting.
  await page.evaluate(
    (name) => void navigator.locks.request(name, () => new Promise(() => undefined)),
    `tillkit:cart:${shop.url}/`,
  );
  await addButton(page, 101).click();
  await page.goto(next);
  await expectCount(page, 1);
  await expect.poll(() => held(shop, page)).toEqual({ 101: 1 });
  await page.reload();
  await expectCount(page, 1);
});

test('the Back button shows the current cart', async ({ page, shop }) => {
  await page.goto(await shop.pageUrl(MINI_CART + cards(101)));
  await add(page, 101);
  await page.goto(await shop.pageUrl(MINI_CART + cards(102)));
  await add(page, 102);
  await page.goBack();
  await expectCount(page, 2);
});

test("the cart is found after a browser restart has dropped the shop's hint cookies", async ({
  page,
  context,
  shop,
}) => {
  const url = await shop.pageUrl(MINI_CART + cards(101));
  await page.goto(url);
  await add(page, 101);
  // A page from a cache would not set them again.
  await context.addInitScript(() => {
    for (const name of ['items_in_cart', 'cart_hash'])
      document.cookie = `woocommerce_${name}=; max-age=0; path=/`;
  });
  await page.goto(url);
  await expectCount(page, 1);
});
