import { expect, test } from '../support/fixtures.ts';
import { add, cards, held, MINI_CART } from '../support/ui.ts';

const button = (product) => `<till-add-to-cart product="${product}" buy-now></till-add-to-cart>`;
const buyNow = (page) => page.getByRole('button', { name: 'Buy now' });

for (const place of ['the shop', 'another origin']) {
  test(`buy-now on ${place} adds once, even on a double click, and opens the checkout`, async ({
    page,
    shop,
  }) => {
    const html = `<till-mini-cart open-on-add></till-mini-cart><till-quantity product="102" value="2"></till-quantity>${button(102)}`;
    await page.goto(place === 'the shop' ? await shop.pageUrl(html) : shop.foreignUrl(html));
    await expect(page.getByRole('spinbutton')).toHaveValue('2');
    await buyNow(page).dblclick();
    await page.waitForURL(`${shop.url}/checkout/**`);
    expect(await held(shop, page)).toEqual({ 102: 2 });
  });
}

test('buy-now stays on the page when the shop refuses', async ({ page, shop }) => {
  const url = await shop.pageUrl(
    `${cards(105)}<till-quantity product="105" value="3"></till-quantity>${button(105)}`,
  );
  await page.goto(url);
  await add(page, 105);
  await buyNow(page).click();
  await expect(page.locator('[buy-now]').getByRole('alert')).toContainText('Oak Tray');
  await expect(page.locator('[buy-now] .busy')).toHaveCount(0);
  expect(page.url()).toBe(url);
});

test('buy-now goes on with a one-per-order product that is in the cart already', async ({ page, shop }) => {
  await page.goto(await shop.pageUrl(MINI_CART + cards(107) + button(107)));
  await add(page, 107);
  await buyNow(page).click();
  await page.waitForURL(`${shop.url}/checkout/`);
  expect(await held(shop, page)).toEqual({ 107: 1 });
});
