import { expect, test } from '../support/fixtures.ts';
import { add, advice, cards, openDrawer } from '../support/ui.ts';

const TAGS = `<till-mini-cart free-shipping="auto"></till-mini-cart><till-free-shipping id="bare"></till-free-shipping>${cards(102)}`;

test("with the plugin, free shipping counts toward the shop's own amount", async ({
  page,
  context,
  shop,
}) => {
  await shop.set(context, { plugin: true });
  await page.goto(await shop.pageUrl(TAGS));
  await expect(page.locator('#bare')).toContainText('from $100.00');
  await add(page, 102);
  await expect(await openDrawer(page)).toContainText('Add $76.00 more');
});

test("without it, the console says so, and the shop's own page does not ask", async ({ page, shop }) => {
  const messages = advice(page);
  const asked: string[] = [];
  page.on(
    'request',
    (request) => /tillkit.v1/.test(decodeURIComponent(request.url())) && asked.push(request.url()),
  );
  await page.goto(await shop.pageUrl(TAGS));
  await expect.poll(() => messages).toEqual([expect.stringContaining('or the Tillkit plugin')]);
  await expect(page.locator('#bare').getByRole('status')).toHaveCount(0);
  expect(asked).toEqual([]);
});

test('the route for checkout fields leaves the lists of countries out only on request', async ({
  shop,
  page,
}) => {
  const listed = async (query) => {
    const reply = await page.request.get(`${shop.url}/wp-json/wc/store/v1/tillkit/fields${query}`);
    const { billing, shipping } = await reply.json();
    return [billing, shipping].map((form) => form.filter(({ options }) => options).map(({ name }) => name));
  };
  await shop.set(page.context(), { plugin: true });
  expect(await listed('')).toEqual(Array(2).fill(['country', 'state']));
  expect(await listed('?countries=no')).toEqual(Array(2).fill(['state']));
});
