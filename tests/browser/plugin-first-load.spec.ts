import type { Page } from '@playwright/test';
import { fillCart, placeButton } from '../support/checkout.ts';
import { expect, test } from '../support/fixtures.ts';
import { hold, ready } from '../support/ui.ts';

test.skip(!process.env.WOO_URL, 'The plugin needs real WordPress: set WOO_URL.');

test.beforeEach(({ context, shop }) => shop.set(context, { plugin: true, bench: true }));
test.afterEach(async ({ page, shop }) => expect(await shop.notices(page)).toEqual([]));

const OWN_FILES = /plugins\/tillkit\/.*\.js/;
const GRID = '[till_product_grid category="garden" sort="price" per-page="5"]';
const BY_SLUG = 'Before WooCommerce 9.8, a category’s slug takes more requests.';

/** Collects the plugin's files and the REST routes that a page asks for. */
function requestsOf(page: Page) {
  const [files, routes]: string[][] = [[], []];
  page.on('request', (request) => {
    const url = decodeURIComponent(request.url());
    if (OWN_FILES.test(url)) files.push(url);
    routes.push(...(/(?<=wp-json\/)[\w/-]+/.exec(url) ?? []));
  });
  return { files, routes };
}

const publish = (shop, html) => shop.pageUrl(html, { script: null });

const PAGES = [
  ['a button and a mini cart', '[till_mini_cart][till_add_to_cart product="101"]', 1, 'Add to cart'],
  ['a variable product', '[till_product product="200"]', 1, 'Navy Blue'],
  ['a product with reviews', '[till_product product="101"]', 1, /Reviews/],
  ['a grid', GRID, 5, 'Seed Packet 5'],
  ['a grid of ids with hearts', '[till_product_grid ids="302, 301" wishlist]', 2, 'Seed Packet 3'],
] as const;

for (const [index, [name, html, buttons, text]] of PAGES.entries()) {
  const theme = index % 2 ? 'classic' : 'block';
  test(`${name} takes one round of scripts and no REST request, under a ${theme} theme`, async ({
    page,
    context,
    shop,
  }) => {
    test.skip(html === GRID && shop.before('9.8'), BY_SLUG);
    await shop.set(context, { theme });
    const { files, routes } = requestsOf(page);
    const release = await hold(page, OWN_FILES);
    await page.goto(await publish(shop, html), { waitUntil: 'commit' });
    await page.locator('#tillkit-js').waitFor({ state: 'attached' });
    const linked = await page
      .locator('head link[href*="/tillkit/"]')
      .evaluateAll((links) => links.map((link) => link.href));
    release();
    await ready(page, buttons);
    await expect(page.getByText(text).first()).toBeAttached();
    await page.waitForLoadState('networkidle');
    expect(files.toSorted()).toEqual(linked.toSorted());
    expect(routes).toEqual([]);
    await expect(
      page.locator('head:has([rel=modulepreload][href*="/tillkit/"]) ~ body [type=importmap]'),
    ).toHaveCount(0);
  });
}

test('a checkout reads the cart once, then its fields, and prefetches no other checkout', async ({
  page,
  shop,
}) => {
  await fillCart(shop, page, 101);
  const prefetches = page.locator('link[rel=prefetch][as=script]');
  const other = await page.request.get(await publish(shop, '[till_mini_cart]'));
  expect(await other.text()).toContain("rel='prefetch'");
  const { routes } = requestsOf(page);
  await page.goto(await publish(shop, '[till_checkout]'), { waitUntil: 'networkidle' });
  await expect(placeButton(page)).toBeEnabled();
  expect(routes).toEqual(['wc/store/v1/cart', 'wc/store/v1/tillkit/fields']);
  await expect(prefetches).toHaveCount(0);
});

test('an embedded reply is the one that a guest gets', async ({ page, shop }) => {
  await page.goto(await publish(shop, `${GRID}[till_product product="200" /][till_reviews product="101"]`));
  const scripts = await page.locator('script[data-till-reply]').all();
  expect(scripts).toHaveLength(4);
  // A product's link for adding it starts from the requested address, and variations come in no fixed order.
  // Test pages have WordPress's curled dashes turned off.
  const comparable = (text) =>
    JSON.parse(text.replaceAll('&#8211;', '-'), (key, value) => {
      if (value?.[0]?.type === 'variation') return value.toSorted((a, b) => a.id - b.id);
      return /^(_links|url)$/.test(key) ? undefined : value;
    });
  for (const script of scripts) {
    const reply = await page.request.get(
      `${shop.url}/wp-json/${await script.getAttribute('data-till-reply')}`,
    );
    const { headers, body } = comparable(await script.textContent());
    expect(body).toEqual(comparable(await reply.text()));
    expect(headers['X-WP-Total']?.toString()).toBe(reply.headers()['x-wp-total']);
  }
});

test('the grid asks the shop for another page, and under params', async ({ page, context, shop }) => {
  test.skip(shop.before('9.8'), BY_SLUG);
  const { routes } = requestsOf(page);
  await page.goto(await publish(shop, GRID));
  await page.locator('till-product-grid [part~=page]', { hasText: '2' }).click();
  await expect(page.getByText('Seed Packet 6')).toBeVisible();
  expect(routes).toEqual(['wc/store/v1/products']);

  await shop.set(context, { params: 'jpy' });
  await page.reload();
  await expect(page.locator('till-product-card').first()).toContainText('¥');
  await expect(page.locator('script[data-till-reply]')).toHaveCount(0);
});

test('a customer with a price of their own gets no list made for guests', async ({ page, context, shop }) => {
  await shop.signIn(page);
  await context.addCookies([{ name: 'test_shop_product', value: 'member', url: shop.url }]);
  await page.goto(await publish(shop, '[till_product_grid ids="101,102"]'));
  await expect(page.locator('till-product-card').first()).toContainText('$7.77');
  await expect(page.locator('script[data-till-reply]')).toHaveCount(0);
});

for (const json of ['{"version":2,"body":[]}', '{"version":1,"body":[null]}', '{"vers']) {
  test(`the grid asks the shop when the embedded reply is ${json}`, async ({ page, shop }) => {
    const url = await publish(shop, GRID);
    const html = await (await page.request.get(url)).text();
    const damaged = html.replace(/(?<=data-till-reply=[^>]*>)[^<]+/, json);
    expect(damaged).toContain(json);
    await page.route(url, (route) => route.fulfill({ contentType: 'text/html', body: damaged }));
    await page.goto(url);
    await ready(page, 5);
  });
}
