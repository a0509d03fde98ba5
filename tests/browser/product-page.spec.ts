import { readFileSync } from 'node:fs';
import { expect, test } from '../support/fixtures.ts';
import { editProducts, part, tag } from '../support/product-page.ts';
import { addButtons, advice, confirmed, held, hold, storeRequests } from '../support/ui.ts';

const { products } = JSON.parse(
  readFileSync(new URL('../../packages/simulator/src/shop.json', import.meta.url), 'utf8'),
);

const PAGE_FILES = 11;
const STOCK = { 101: 'In stock', 104: 'Sold out', 106: /^On backorder/ };
const CONTROL = { 104: 'Sold out', 110: 'Unavailable', 111: 'Buy at our partner' };

test('every product of the test shop has a whole page', async ({ page, shop }) => {
  test.slow();
  const problems = advice(page);
  page.on('pageerror', (error) => problems.push(error.message));
  await page.goto(await shop.pageUrl(tag(101)));
  for (const { id, sku, name, type, images = [], attributes = [], regular_price, sale_price } of products) {
    await test.step(name, async () => {
      await page.locator('till-product').evaluate((element, id) => element.setAttribute('product', id), id);
      await expect(part(page, 'meta')).toContainText(sku);
      await expect(part(page, 'title')).toContainText(name.split(' "')[0]);
      const usual = type === 'grouped' && shop.before('9.8') ? 'Choose options' : 'Add to cart';
      await expect(page.locator('till-add-to-cart [part=button]')).toHaveText(CONTROL[id] ?? usual);
      await expect(part(page, 'image')).toHaveCount(images.length);
      await expect(part(page, 'attributes').getByRole('row')).toHaveCount(attributes.length);
      await expect(page.locator('till-variation-selector')).toHaveCount(type === 'variable' ? 1 : 0);
      if (STOCK[id]) await expect(part(page, 'stock')).toHaveText(STOCK[id]);
      if (regular_price) {
        const price = Number(sale_price ?? regular_price).toLocaleString('en-US', {
          style: 'currency',
          currency: 'USD',
        });
        await expect(part(page, 'price')).toHaveText(price);
      }
    });
  }
  expect(problems).toEqual([]);
});

test('price, stock, SKU and picture follow the chosen variation', async ({ page, shop }) => {
  await page.goto(await shop.pageUrl(tag(200)));
  const first = await part(page, 'image').first().getAttribute('src');
  await page.getByRole('radio', { name: /^Red/ }).check({ force: true });
  await page.getByRole('radio', { name: /^M\b/ }).check({ force: true });
  await expect(part(page, 'stock')).toHaveText('Sold out');
  await expect(part(page, 'price')).toHaveText('$20.00');
  await expect(part(page, 'image').first()).not.toHaveAttribute('src', first);
  await expect(part(page, 'thumbnail').first()).toHaveAttribute('aria-current', 'true');
});

test('a variation has a page of its own, with its parent’s details', async ({ page, shop }) => {
  await page.goto(await shop.pageUrl(tag(203)));
  await expect(part(page, 'summary')).toContainText('Color: Navy Blue, Size: S');
  await expect(part(page, 'meta')).toContainText('Clothing');
  await addButtons(page).click();
  await expect.poll(() => held(shop, page)).toEqual({ 203: 1 });
});

test('a group adds its chosen products in one request, and says when none is chosen', async ({
  page,
  shop,
}) => {
  test.skip(shop.before('9.8'), "The Store API names a group's products since WooCommerce 9.8.");
  await page.goto(await shop.pageUrl(tag(112)));
  const mugs = page.getByRole('spinbutton', { name: 'Quantity of Enamel Mug' });
  await expect(mugs).toHaveValue('0');
  const requests = storeRequests(page);
  await addButtons(page).click();
  await expect(page.getByText('Choose a quantity of at least one product.')).toBeVisible();
  await expect(mugs).toBeFocused();
  await mugs.fill('2');
  await page.getByRole('group', { name: 'Canvas Tote' }).getByRole('button', { name: 'Increase' }).click();
  await addButtons(page).click();
  await confirmed(page);
  expect(await held(shop, page)).toEqual({ 101: 2, 102: 1 });
  expect(requests.filter((request) => request.startsWith('POST'))).toEqual(['POST batch']);
});

test('a group whose products the shop does not name leads to its own page', async ({ page, shop }) => {
  if (!shop.before('9.8'))
    await editProducts(page, ({ id }) => id === 112 && { grouped_products: undefined });
  await page.goto(await shop.pageUrl(tag(112)));
  await expect(page.getByRole('link', { name: 'Choose options' })).toHaveAttribute('href', /picnic-set/);
  await expect(addButtons(page)).toHaveCount(0);
});

test('a group handles every kind of child', async ({ page, shop }) => {
  await editProducts(page, ({ id }) => id === 112 && { grouped_products: [104, 110, 111, 113, 200, 99999] });
  await page.goto(await shop.pageUrl(tag(112)));
  await expect(part(page, 'child')).toContainText([
    'Sold out',
    'Price on request',
    'Buy at our partner',
    'Tealights',
    'Choose options',
  ]);
  await page.getByRole('button', { name: 'Increase' }).click();
  await expect(page.getByRole('spinbutton')).toHaveValue('6');
  await page.getByRole('button', { name: 'Decrease' }).click();
  await expect(page.getByRole('spinbutton')).toHaveValue('0');
});

test('an empty till-product asks for all its files at once', async ({ page, shop }) => {
  const files = [];
  const chunks = /\/[\da-f]{8}\/[\w-]+\.js/;
  page.on('request', (request) => chunks.test(request.url()) && files.push(request.url()));
  await shop.set(page.context(), { theme: 'classic' });
  const release = await hold(page, chunks);
  await page.goto(await shop.pageUrl(tag(200)), { waitUntil: 'domcontentloaded' });
  await expect.poll(() => files.length).toBe(PAGE_FILES);
  release();
  await expect(page.getByRole('radio', { name: 'Navy Blue' })).toBeAttached();
  expect(files).toHaveLength(PAGE_FILES);
});

test('an own layout does not load the default page', async ({ page, shop }) => {
  const files = [];
  page.on('response', (response) => files.push(response.url()));
  await page.goto(await shop.pageUrl(tag(101, '', '<p><till-title></till-title></p>')));
  await expect(page.locator('till-title')).toHaveText('Enamel Mug');
  const heavy = () => files.filter((file) => /(product-page|grouped-products|gallery)\.js/.test(file));
  expect(heavy()).toEqual([]);
  await page
    .locator('till-product')
    .evaluate((element) => (element.innerHTML = '<br><p>&nbsp;</p><i slot="fallback">No</i>'));
  await expect(part(page, 'title')).toHaveText('Enamel Mug');
  await expect.poll(() => heavy().length).toBeGreaterThanOrEqual(3);
});

test('an unknown product shows its fallback, names the cause and spares its neighbour', async ({
  page,
  shop,
}) => {
  const messages = advice(page);
  const own = '<b>Layout</b><i slot="fallback">Gone away</i>';
  await page.goto(await shop.pageUrl(tag('nothing', '', own) + tag(99999) + tag(102)));
  await expect(page.getByText('Gone away')).toBeVisible();
  await expect(page.getByText('Layout', { exact: true })).toBeHidden();
  await expect(page.getByText('This product is not available.')).toBeVisible();
  await addButtons(page).click();
  await expect.poll(() => held(shop, page)).toEqual({ 102: 1 });
  expect(messages.join()).toContain('no published product with the slug "nothing"');
});

for (const dir of ['ltr', 'rtl']) {
  test(`the gallery turns by thumbnail, key and scrolling, and enlarges (${dir})`, async ({ page, shop }) => {
    await page.setViewportSize({ width: 375, height: 760 });
    await page.goto(await shop.pageUrl(`<div dir="${dir}">${tag(101)}</div>`));
    const [forward, back] = dir === 'ltr' ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
    const shows = async (index, pictures = part(page, 'image')) => {
      await expect(pictures.nth(index)).toBeInViewport({ ratio: 0.9 });
      await expect(part(page, 'thumbnail').nth(index)).toHaveAttribute('aria-current', 'true');
    };
    await part(page, 'thumbnail').nth(1).click();
    await shows(1);
    await page.keyboard.press(back);
    await shows(0);
    await part(page, 'image').first().hover();
    await page.mouse.wheel(dir === 'ltr' ? 300 : -300, 0);
    await shows(1);

    await page.getByRole('button', { name: 'Enlarge picture 2 of 2' }).press('Enter');
    const large = part(page, 'lightbox').locator('img');
    await shows(1, large);
    await page.keyboard.press(forward);
    await shows(1, large);
    await page.getByRole('button', { name: 'Previous picture' }).click();
    await shows(0, large);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('button', { name: 'Enlarge picture 1 of 2' })).toBeFocused();
    await shows(0);
  });
}

test('reviews come a page at a time, and a failed page can be asked for again', async ({ page, shop }) => {
  await page.goto(await shop.pageUrl('<till-reviews product="101" per-page="1"></till-reviews>'));
  const reviews = page.locator('[part=review]');
  await expect(reviews).toHaveCount(1);
  await page.route(/products\/reviews/, (route) => route.abort(), { times: 1 });
  await page.getByRole('button', { name: 'Show more reviews' }).click();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(reviews.nth(1)).toBeFocused();
  expect((await reviews.locator('.prose').allInnerTexts()).sort()).toEqual(['4 stars.', '5 stars.']);
  await expect(page.locator('till-reviews button')).toHaveCount(0);
});

const OWN = `<till-title heading-level="2"></till-title><till-rating></till-rating><till-price></till-price>
  <till-stock></till-stock><till-add-to-cart></till-add-to-cart><till-gallery></till-gallery>`;

for (const width of [375, 1280]) {
  for (const [product, children] of [[101], [110], [112], [200], [1000], [101, OWN]]) {
    test(`nothing shifts at ${width} px as ${product} arrives${children ? ' in an own layout' : ''}`, async ({
      page,
      shop,
    }) => {
      await page.setViewportSize({ width, height: 860 });
      const url = shop.foreignUrl(
        `<link rel="stylesheet" href="${shop.assets}/tillkit.css">${tag(product, '', children)}<p>${'Later. '.repeat(400)}</p>`,
      );
      await page.addInitScript(() => {
        window.shift = 0;
        new PerformanceObserver((list) => {
          for (const { value } of list.getEntries()) window.shift += value;
        }).observe({ type: 'layout-shift', buffered: true });
      });
      await page.route(/\.js$|wc\/store|uploads/, async (route) => {
        await new Promise((resolve) => setTimeout(resolve, 150));
        await route.continue();
      });
      await page.goto(url);
      await expect(part(page, 'title')).toBeVisible();
      await page.waitForLoadState('networkidle');
      await expect(page.locator('till-product :is(.skeleton, [aria-busy=true])')).toHaveCount(0);
      expect(await page.evaluate(() => window.shift)).toBeLessThan(0.02);
    });
  }
}
