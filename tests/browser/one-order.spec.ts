import { routeUrl } from '../../scripts/test-shop.ts';
import {
  ADDRESSES,
  CHECKOUT,
  fillCart,
  fillCheckout,
  openCheckout,
  placeButton,
  settled,
} from '../support/checkout.ts';
import { expect, test } from '../support/fixtures.ts';
import { dropReply, newEmail, onOrder, ordersOf } from '../support/orders.ts';

const RUNS = Number(process.env.ORDER_RUNS ?? 20);
const GUIDE = 108;
const FREE = 109;
const SLOW = { timeout: 30_000 };

const heading = (page) => page.locator('till-order').getByRole('heading', { level: 2 });
const notice = (page) => page.locator('.till-payment-notice');

/** A new checkout in the same page. After the first, the shop remembers the address. */
async function reopen(page) {
  await page.evaluate((html) => (document.querySelector('till-checkout').outerHTML = html), CHECKOUT);
  await settled(page);
}

async function start(shop, page, id = GUIDE) {
  const email = newEmail();
  await openCheckout(shop, page, [id]);
  await fillCheckout(page, ADDRESSES.US, email);
  return { email, count: async () => (await ordersOf(shop, page, email)).length };
}

for (const plugin of [false, true]) {
  test.describe(plugin ? 'with the plugin' : 'without the plugin', () => {
    test.beforeEach(({ shop, context }) => shop.set(context, { plugin }));

    test(`a double click gives one order, ${RUNS} times`, async ({ shop, page }) => {
      test.setTimeout(90_000 + RUNS * 20_000);
      const { count } = await start(shop, page);
      for (let run = 1; run <= RUNS; run++) {
        if (run > 1) await fillCart(shop, page, run % 2 ? GUIDE : FREE).then(() => reopen(page));
        await placeButton(page).dblclick();
        await expect(heading(page)).toHaveText('Thank you for your order');
        expect(await count()).toBe(run);
      }
    });

    test(`two tabs give one order, ${RUNS} times`, async ({ shop, page, context }) => {
      test.setTimeout(90_000 + RUNS * 30_000);
      const { count } = await start(shop, page);
      const other = await context.newPage();
      await other.goto(page.url());
      await settled(other);
      const tabs = [page, other];
      for (let run = 1; run <= RUNS; run++) {
        // The shop leaves a free cart full, so every other run rests on the stored attempt alone.
        if (run > 1)
          await fillCart(shop, page, run % 2 ? GUIDE : FREE).then(() => Promise.all(tabs.map(reopen)));
        for (const tab of tabs) await expect(placeButton(tab)).toBeEnabled();
        // Held beforehand, since the first order may take the other tab's button away.
        const buttons = await Promise.all(tabs.map((tab) => placeButton(tab).elementHandle()));
        await Promise.all(buttons.map((button) => button.evaluate((element) => element.click())));
        for (const tab of tabs) await expect(heading(tab)).toHaveText('Thank you for your order');
        expect(await count()).toBe(run);
      }
    });

    test('a tab that was only open shows the order that another placed', async ({ shop, page, context }) => {
      await start(shop, page);
      const other = await context.newPage();
      await other.goto(page.url());
      await settled(other);
      await placeButton(page).click();
      await expect(heading(other)).toHaveText('Thank you for your order');
    });

    test(`a dropped reply gives one order, ${RUNS} times`, async ({ shop, page }) => {
      test.setTimeout(90_000 + RUNS * 20_000);
      const { count } = await start(shop, page);
      await onOrder(page, dropReply);
      for (let run = 1; run <= RUNS; run++) {
        if (run > 1) await fillCart(shop, page, GUIDE).then(() => reopen(page));
        await placeButton(page).click();
        await expect(heading(page)).toHaveText(plugin ? /^Thank you/ : /seems to have gone through/);
        expect(await count()).toBe(run);
      }
    });

    test('a reload in mid-flight finds the order', async ({ shop, page }) => {
      const { count } = await start(shop, page);
      const taken = new Promise((resolve) => void onOrder(page, (route) => route.fetch().then(resolve)));
      await placeButton(page).click();
      await taken;
      await page.reload();
      await expect(heading(page)).toHaveText(plugin ? /^Thank you/ : /seems to have gone through/, SLOW);
      expect(await count()).toBe(1);
    });

    test('a request that never arrived is not repeated until the shopper asks', async ({ shop, page }) => {
      const { count } = await start(shop, page);
      const keys = [];
      await onOrder(page, (route) =>
        keys.push(route.request().postDataJSON().tillkit_attempt) > 1 ? route.continue() : route.abort(),
      );
      await placeButton(page).click();
      await expect(notice(page)).toContainText(plugin ? 'could not reach' : 'cannot tell whether', SLOW);
      expect(keys).toHaveLength(1);
      if (!plugin) await page.getByRole('button', { name: 'I want to order again' }).click();
      await placeButton(page).click();
      await expect(heading(page)).toHaveText(/^Thank you/, SLOW);
      expect(keys[0] === keys[1]).toBe(plugin);
      expect(await count()).toBe(1);
    });

    test('a changed total is shown before anything is ordered', async ({ shop, page, context }) => {
      const { count } = await start(shop, page);
      // With the plugin, the fee appears after the page's own last look.
      const addFee = () => shop.set(context, { extras: true });
      if (!plugin) await addFee();
      else
        await onOrder(page, async (route) => {
          await addFee();
          const cookie = (await context.cookies()).map(({ name, value }) => `${name}=${value}`).join('; ');
          await route.fulfill({
            response: await route.fetch({ headers: { ...route.request().headers(), cookie } }),
          });
        });
      await placeButton(page).click();
      await expect(notice(page)).toContainText(/The total is now \$1\d\.\d\d/);
      expect(await count()).toBe(0);
      await placeButton(page).click();
      await expect(heading(page)).toHaveText(/^Thank you/);
      expect(await count()).toBe(1);
    });
  });
}

test('a free order whose reply is lost is not sent again', async ({ shop, page, context }) => {
  await shop.set(context, { plugin: false });
  test.setTimeout(90_000);
  const { count } = await start(shop, page, FREE);
  await onOrder(page, dropReply);
  await placeButton(page).click();
  await expect(notice(page)).toContainText('cannot tell whether', SLOW);
  await placeButton(page).click();
  await expect(notice(page)).toBeHidden();
  await expect(notice(page)).toContainText('cannot tell whether', SLOW);
  expect(await count()).toBe(1);
});

test('a refused nonce is the one reason to send the order again', async ({ shop, page }) => {
  const { count } = await start(shop, page);
  let sent = 0;
  await onOrder(page, (route) =>
    route.continue(++sent > 1 ? {} : { headers: { ...route.request().headers(), nonce: 'stale' } }),
  );
  await placeButton(page).click();
  await expect(heading(page)).toHaveText(/^Thank you/);
  expect([sent, await count()]).toEqual([2, 1]);
});

test('the plugin answers overlapping requests with one order, for their shopper alone', async ({
  shop,
  page,
  context,
  request,
}) => {
  await shop.set(context, { plugin: true });
  await fillCart(shop, page, FREE);
  const email = newEmail();
  const key = 'ab'.repeat(16);
  const { nonce } = (await page.request.get(routeUrl(shop.url, 'wc/store/v1/cart'))).headers();
  const post = async (attempt) => {
    const data = { billing_address: { ...ADDRESSES.US, email }, tillkit_attempt: attempt };
    return (
      await page.request.post(routeUrl(shop.url, 'wc/store/v1/checkout'), { headers: { nonce }, data })
    ).json();
  };
  expect((await post('short')).code).toBe('tillkit_invalid_attempt');
  const replies = await Promise.all([key, key, key, key].map(post));
  const orders = await ordersOf(shop, page, email);
  expect(orders).toHaveLength(1);
  expect(replies.map((reply) => reply.order_id)).toEqual(Array(4).fill(orders[0].id));

  const lookUp = routeUrl(shop.url, `tillkit/v1/attempts/${key}`);
  await expect
    .poll(async () => (await (await page.request.get(lookUp)).json()).reply?.body.order_id)
    .toBe(orders[0].id);
  const stranger = await request.get(lookUp, { headers: { cookie: 'test_shop_plugin=1' } });
  expect(await stranger.json()).toEqual({ state: 'broken' });
  const unsent = await page.request.get(lookUp.replace(key, 'cd'.repeat(16)));
  expect(await unsent.json()).toEqual({ state: 'none' });
  if (shop.live) expect(await shop.notices(page)).toEqual([]);
});
