import { expect, test } from '../support/fixtures.ts';
import { advice, confirmed, held, hold, storeRequests } from '../support/ui.ts';

const pieces = (product, attributes = '') =>
  `<div id="pieces"><till-price product="${product}"></till-price>
  <till-variation-selector product="${product}" ${attributes}></till-variation-selector>
  <till-add-to-cart product="${product}"></till-add-to-cart></div>`;

const option = (within, attribute, label) =>
  within
    .getByRole('radiogroup', { name: attribute, exact: true })
    .getByRole('radio', { name: new RegExp(`^${label}( \\(|$)`) });
const price = (within) => within.locator('till-price [part=price]');
const addButton = (within) => within.getByRole('button', { name: 'Add to cart' });
const dollars = (cents) => `$${(cents / 100).toFixed(2)}`;
const withQuery = (url, query) => `${url}${url.includes('?') ? '&' : '?'}${query}`;

async function choose(within, choice) {
  for (const [attribute, label] of Object.entries(choice)) await option(within, attribute, label).check();
}

const PURCHASES = {
  200: [
    [201, 2000, { Color: 'Red', Size: 'S' }],
    [203, 2200, { Color: 'Navy Blue', Size: 'S' }],
    [204, 1800, { Color: 'Navy Blue', Size: 'M' }],
    [205, 2500, { Color: 'Navy Blue', Size: 'L' }],
    [206, 2100, { Color: 'Moss', Size: 'L' }],
  ],
  210: [
    [211, 1100, { Color: 'Red', Size: 'L' }],
    [212, 900, { Color: 'Red', Size: 'S' }],
    [212, 900, { Color: 'Red', Size: 'M' }],
    [213, 1000, { Color: 'Moss', Size: 'S' }],
    [213, 1000, { Color: 'Moss', Size: 'M' }],
    [213, 1000, { Color: 'Moss', Size: 'L' }],
  ],
  220: [
    [221, 1500, { 'Paper Size': '12" x 18"', 'Finish & Frame': 'Matte' }],
    [222, 3500, { 'Paper Size': '1/2 sheet', 'Finish & Frame': 'Oak & Glass' }],
  ],
  230: [
    [231, 1400, { Цвет: 'Красный', サイズ: '大' }],
    [232, 1300, { Цвет: 'Синий', サイズ: '小' }],
  ],
  240: [
    [241, 100, { Washers: '0' }],
    [242, 110, { Washers: '1' }],
    [243, 200, { Washers: '10' }],
  ],
  1000: [[1300, 11475, { Width: '150 cm', Drop: '200 cm', Fabric: 'Silk' }]],
};

/** The cart's labels are HTML, with typographic quotes. */
const plain = (text) => text.replace(/&(amp|#0?38);/g, '&').replace(/&(quot|#8243);/g, '"');

for (const [product, purchases] of Object.entries(PURCHASES)) {
  test(`the cart holds what was chosen of product ${product}, at the price shown`, async ({ page, shop }) => {
    const messages = advice(page);
    await page.goto(await shop.pageUrl(pieces(product)));
    for (const [, cents, choice] of purchases) {
      await choose(page, choice);
      await expect(price(page)).toHaveText(dollars(cents));
      await addButton(page).click();
      await confirmed(page);
    }
    const lines = (await shop.cart(page)).items.map(({ id, prices, variation, quantity }) => [
      id,
      Number(prices.price),
      Object.fromEntries(variation.map(({ attribute, value }) => [plain(attribute), plain(value)])),
      quantity,
    ]);
    expect(lines).toEqual(purchases.map((purchase) => [...purchase, 1]));
    expect(messages).toEqual([]);
  });
}

test('a large product is added before its price arrives, and shows no stale price', async ({
  page,
  shop,
}) => {
  const requests = storeRequests(page);
  await page.goto(await shop.pageUrl(pieces(1000)));
  await choose(page, { Width: '60 cm', Drop: '100 cm', Fabric: 'Linen' });
  await expect(price(page)).toHaveText('$40.00');
  // The parent, the sold-out ids, the cheapest few, and the chosen variation.
  expect(requests.filter((request) => request === 'GET products')).toHaveLength(4);

  const release = await hold(page, /include=1002/);
  await choose(page, { Fabric: 'Cotton' });
  await expect(price(page)).toHaveText(/\$40\.00.+\$114\.75/);
  await addButton(page).click();
  await confirmed(page);
  expect(await held(shop, page)).toEqual({ 1002: 1 });
  release();
  await expect(price(page)).toHaveText('$40.25');
});

test('the keyboard is led to the missing choice, and passes options that clash', async ({ page, shop }) => {
  await page.goto(await shop.pageUrl(pieces(200)));
  await expect(option(page, 'Color', 'Navy Blue')).toBeChecked();
  await addButton(page).press('Enter');
  await expect(page.getByText('Choose an option for Size.')).toBeVisible();
  await expect(option(page, 'Size', 'S')).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByText('M is not available with Moss.')).toBeVisible();
  await page.keyboard.press('ArrowRight');
  await expect(option(page, 'Size', 'M')).toBeChecked();
  await expect(price(page)).toHaveText('$18.00');
});

test("the page's link preselects its product, and not a card", async ({ page, shop }) => {
  const card = '<till-product-card product="210" quick-add></till-product-card>';
  const url = await shop.pageUrl(pieces(200) + card);
  await page.goto(withQuery(url, 'attribute_pa_color=red&attribute_pa_size=s'));
  await expect(price(page.locator('#pieces'))).toHaveText('$20.00');
  await page.locator('till-product-card').getByRole('button', { name: 'Choose options' }).click();
  await expect(page.locator('till-product-card').getByRole('radio')).toHaveCount(5);
  await expect(page.locator('till-product-card').getByRole('radio', { checked: true })).toHaveCount(0);
});

test('quick add fetches the selector on the first press', async ({ page, shop }) => {
  const fetched = [];
  page.on('request', (request) => /variation/.test(request.url()) && fetched.push(request.url()));
  await page.goto(await shop.pageUrl('<till-product-card product="210" quick-add></till-product-card>'));
  const opener = page.getByRole('button', { name: 'Choose options' });
  await expect(opener).toBeVisible();
  expect(fetched).toEqual([]);
  await opener.press('Enter');
  await expect(option(page, 'Color', 'Moss')).toBeFocused();
  await choose(page, { Color: 'Moss', Size: 'M' });
  await expect(price(page)).toHaveText('$10.00');
  await addButton(page).click();
  await confirmed(page);
  expect(await held(shop, page)).toEqual({ 213: 1 });
  await page.keyboard.press('Escape');
  await expect(opener).toBeFocused();
});

for (const [product, id, choice] of [
  [210, 212, { Color: 'Red', Size: 'M' }],
  [220, 222, { 'Paper Size': '1/2 sheet', 'Finish & Frame': 'Oak & Glass' }],
  [230, 232, { Цвет: 'Синий', サイズ: '小' }],
]) {
  test(`WooCommerce's own form handler accepts the fields of product ${product}`, async ({ page, shop }) => {
    test.skip(!shop.live, 'The simulator has no form handler.');
    const form = `<form method="post"><till-variation-selector product="${product}"></till-variation-selector>
      <button name="add-to-cart" value="${product}">Post it</button></form>`;
    await page.goto(await shop.pageUrl(form));
    await choose(page, choice);
    await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Post it' }).click()]);
    expect(await held(shop, page)).toEqual({ [id]: 1 });
  });
}
