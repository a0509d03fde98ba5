import { weigh } from '../support/bytes.ts';
import { expect, test } from '../support/fixtures.ts';
import { add, MINI_CART, openDrawer, ready } from '../support/ui.ts';

test('a button and a mini cart load at most 20 kB, and 26 kB with the drawer open', async ({
  page,
  shop,
}) => {
  const loaded = weigh(page, shop.assets);
  await page.goto(await shop.pageUrl(`<till-add-to-cart product="101"></till-add-to-cart>${MINI_CART}`));
  await ready(page, 1);
  const atFirst = await loaded();
  await add(page, 101);
  await expect(await openDrawer(page)).toContainText('Canvas Tote');
  const withDrawer = await loaded();

  console.log(`Gzipped: ${atFirst} bytes before the first click, ${withDrawer} with the drawer open.`);
  expect(atFirst).toBeGreaterThan(0);
  expect(atFirst).toBeLessThanOrEqual(20_000);
  expect(withDrawer).toBeLessThanOrEqual(26_000);
});

for (const [name, html, buttons, budget] of [
  ['a product page', '<till-product product="200"></till-product>', 1, 49],
  ['a grid', '<till-product-grid ids="101,102"></till-product-grid>', 2, 37],
]) {
  test(`${name} loads at most ${budget} kB`, async ({ page, shop }) => {
    test.skip(!(await page.evaluate(() => 'Sanitizer' in window)), 'This browser also needs DOMPurify.');
    const loaded = weigh(page, shop.assets);
    await page.goto(await shop.pageUrl(html));
    await ready(page, buttons);
    const bytes = await loaded();
    console.log(`Gzipped: ${bytes} bytes for ${name}.`);
    expect(bytes).toBeGreaterThan(0);
    expect(bytes).toBeLessThanOrEqual(budget * 1000);
  });
}
