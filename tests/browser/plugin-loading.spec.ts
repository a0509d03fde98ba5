import { gzipSync } from 'node:zlib';
import { weigh } from '../support/bytes.ts';
import { expect, test } from '../support/fixtures.ts';

test.skip(!process.env.WOO_URL, 'The plugin needs real WordPress: set WOO_URL.');

const TAGS = '<till-mini-cart></till-mini-cart><till-product-card product="101"></till-product-card>';
const BUTTON = '<till-add-to-cart product="101"></till-add-to-cart>';

test.beforeEach(({ context, shop }) => shop.set(context, { plugin: true }));
test.afterEach(async ({ page, shop }) => expect(await shop.notices(page)).toEqual([]));

async function addMug(page, shop, scope = 'till-product-card') {
  await page.locator(scope).getByRole('button', { name: 'Add to cart' }).click();
  await expect.poll(async () => (await shop.cart(page)).items_count).toBe(1);
}

for (const theme of ['block', 'classic'] as const) {
  test(`plain tags add to the cart under a ${theme} theme`, async ({ page, context, shop }) => {
    await shop.set(context, { theme });
    await page.goto(await shop.pageUrl(TAGS, { script: null }));
    await addMug(page, shop);
    await expect(page.locator('till-mini-cart').getByRole('button', { name: /Cart.*1/ })).toBeVisible();
    await expect(page.locator('script[data-plugin]#tillkit-js')).toHaveCount(1);
    await expect(page.locator('#tillkit-js ~ script[type=importmap]')).toHaveCount(0);
  });

  test(`tags hold their place before the script comes, under a ${theme} theme`, async ({
    page,
    context,
    shop,
  }) => {
    await shop.set(context, { theme });
    const url = await shop.pageUrl(`<div id="place">${BUTTON}</div>`, { script: null });
    const height = async () => (await page.locator('#place').boundingBox())!.height;
    await page.route('**/tillkit.js*', (route) => route.abort());
    await page.goto(url);
    const before = await height();
    await page.unrouteAll();
    await page.reload();
    await expect(page.locator('till-add-to-cart').getByRole('button')).toBeEnabled();
    expect(Math.abs((await height()) - before)).toBeLessThan(1);
  });
}

test('a page without tags costs under 1.5 kB', async ({ page, shop }) => {
  const files = weigh(page, `${shop.url}/wp-content/plugins/tillkit/`);
  const calls: string[] = [];
  page.on('request', (request) => request.url().includes('tillkit/v1') && calls.push(request.url()));
  await page.goto(await shop.pageUrl('<p>No tags.</p>', { script: null }));
  const markup = await page
    .locator('script, style, link')
    .evaluateAll((all) => all.map((one) => one.outerHTML).filter((html) => /tillkit/i.test(html)));
  expect(markup).toHaveLength(1);
  const bytes = (await files()) + gzipSync(markup.join('')).length;
  console.log(`A page without tags: ${bytes} bytes`);
  expect(await files()).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(1500);
  expect(calls).toEqual([]);
});

test('a tag that arrives later works', async ({ page, shop }) => {
  await page.goto(await shop.pageUrl('<div id="popup"></div>', { script: null }));
  await page.locator('#popup').evaluate((popup, html) => (popup.innerHTML = html), TAGS);
  await addMug(page, shop);
});

test('a site with plain permalinks, no REST link and no template buffer works', async ({
  page,
  context,
  shop,
}) => {
  await shop.set(context, { site: 'bare' });
  await page.goto(await shop.pageUrl('<p>No tags.</p>', { script: null }));
  await expect(page.locator('#tillkit-css')).toHaveCount(0);
  await page.goto(await shop.pageUrl(TAGS, { script: null }));
  await expect(page.locator('link[rel="https://api.w.org/"]')).toHaveCount(0);
  await expect(page.locator('#tillkit-js')).toHaveAttribute('data-shop', `${shop.url}/?rest_route=/`);
  await expect(page.locator('head #tillkit-css')).toHaveCount(1);
  await addMug(page, shop);
});

for (const script of ['tillkit.js', 'tillkit.all.js'] as const) {
  test(`a pasted ${script} does no harm`, async ({ page, shop }) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(await shop.pageUrl(TAGS, { script }));
    await addMug(page, shop);
    await expect(page.locator('till-mini-cart').getByRole('button', { name: /Cart.*1/ })).toBeVisible();
    await page.waitForLoadState('networkidle');
    expect((await shop.cart(page)).items_count).toBe(1);
    expect(errors).toEqual([]);
  });
}

test('without WooCommerce there is one notice, and the site goes on', async ({ page, context, shop }) => {
  const url = await shop.pageUrl(`${TAGS}[till_mini_cart]<p>Still here</p>`, { script: null });
  await shop.signIn(page, 'administrator');
  await shop.set(context, { woocommerce: false });
  await page.goto(url);
  await expect(page.getByText('Still here')).toBeVisible();
  await expect(page.locator('#tillkit-js')).toHaveCount(0);
  await page.goto(`${shop.url}/wp-admin/plugins.php`);
  await expect(page.locator('.notice', { hasText: 'Tillkit' })).toHaveText([/until WooCommerce is active/]);
  expect((await page.request.get(`${shop.url}/wp-admin/post-new.php`)).status()).toBe(200);
  expect((await page.request.get(`${shop.url}/?rest_route=/tillkit/v1/config`)).status()).toBeLessThan(500);
});

test('WooCommerce lists the plugin as fit for its order tables', async ({ page, shop }) => {
  await shop.signIn(page, 'administrator');
  await page.goto(`${shop.url}/wp-admin/plugins.php`);
  await expect(page.locator('tr[data-plugin="tillkit/tillkit.php"]')).toBeVisible();
  await page.goto(
    `${shop.url}/wp-admin/plugins.php?plugin_status=incompatible_with_feature&feature_id=custom_order_tables`,
  );
  await expect(page.locator('tr[data-plugin="tillkit/tillkit.php"]')).toHaveCount(0);
});

test('the test shop hides the plugin, and shows Elementor, only when asked', async ({
  page,
  context,
  shop,
}) => {
  const namespaces = async () =>
    (await (await page.request.get(`${shop.url}/?rest_route=/`)).json()).namespaces;
  expect(await namespaces()).not.toContain('elementor/v1');
  await shop.set(context, { plugin: false, elementor: true });
  expect(await namespaces()).toContain('elementor/v1');
  await page.goto(await shop.pageUrl(TAGS, { script: null }));
  await expect(page.locator('#tillkit-js')).toHaveCount(0);
});
