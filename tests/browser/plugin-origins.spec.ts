import { routeUrl } from '../../scripts/test-shop.ts';
import { expect } from '../support/fixtures.ts';
import { getRoute, openSettings, save, test } from '../support/settings-page.ts';
import { add, advice, cards, expectCount, line, MINI_CART, openDrawer } from '../support/ui.ts';

test.skip(!process.env.WOO_URL, 'The plugin needs real WordPress: set WOO_URL.');

const ADDRESS = {
  first_name: 'Test',
  last_name: 'Buyer',
  address_1: '1 Main St',
  city: 'Austin',
  state: 'TX',
  postcode: '73301',
  country: 'US',
};
const field = (page) => page.getByLabel('Allowed origins');

async function allow(page, shop, typed) {
  await openSettings(page, shop);
  await field(page).fill(typed);
  await save(page);
}

const signOut = (page) => page.context().clearCookies({ name: /^(wordpress|wp_woocommerce)_/ });

async function storePost(page, shop, route, data) {
  const Nonce = (await getRoute(page, shop, 'wc/store/v1/cart')).headers().nonce;
  return page.request.post(routeUrl(shop.url, `wc/store/v1/${route}`), { headers: { Nonce }, data });
}

test('origins are read as people type them, and junk loses nothing', async ({ page, shop }) => {
  await allow(
    page,
    shop,
    ' HTTPS://Blog.Example:443/a/b?c#d \n\nblog.example/, http://a.example:80;“https://b.example:8443/”\nlocalhost:5173 Bücher.example http://[0:0::1]:81',
  );
  const stored = [
    'https://blog.example',
    'http://a.example',
    'https://b.example:8443',
    'http://localhost:5173',
    'https://xn--bcher-kva.example',
    'http://[::1]:81',
  ].join('\n');
  await expect(field(page)).toHaveValue(stored);

  const junk = [
    'null',
    'ftp://a.example',
    'https://me@a.example',
    'https://a.example:99999',
    '<b>x</b>',
    'https://',
    '1.2.3',
  ];
  const typed = ['https://new.example', 'https://*.example', ...junk].join('\n');
  await field(page).fill(typed);
  await save(page);
  await expect(field(page)).toHaveValue(typed);
  await expect(field(page)).toHaveAccessibleDescription(/“https:\/\/\*\.example” has a wildcard/);
  for (const entry of junk) await expect(page.locator('#tillkit-errors')).toContainText(`“${entry}” is not`);
  await page.getByRole('link', { name: 'Tillkit', exact: true }).click();
  await expect(field(page)).toHaveValue(stored);
});

test('a page is refused with our message until its origin is listed, then starts cold', async ({
  page,
  shop,
}) => {
  const messages = advice(page);
  const url = shop.foreignUrl(MINI_CART + cards(101), { allowed: false });
  await allow(page, shop, 'http://127.0.0.1:1');
  await page.goto(url);
  await expect.poll(() => messages.join()).toContain(`does not allow pages on ${new URL(url).origin}`);

  await allow(page, shop, url);
  await signOut(page);
  messages.length = 0;
  await page.goto(url);
  await add(page, 101);
  await page.reload();
  await expectCount(page, 1);
  expect(messages).toEqual([]);
});

test('a listed origin is a guest, and gains nothing outside the two APIs', async ({ page, shop }) => {
  const Origin = 'https://blog.example';
  await allow(page, shop, `${Origin} ${shop.url}`);
  await storePost(page, shop, 'cart/add-item', { id: 101, quantity: 1 });

  for (const url of [`${shop.url}/wp-json/wc/store/v1/cart`, `${shop.url}/?rest_route=/wc/store/v1/cart`]) {
    const response = await page.request.get(url, { headers: { Origin } });
    expect(response.headers()).toMatchObject({ 'access-control-allow-origin': Origin, 'user-id': '0' });
    expect(response.headers()['set-cookie']).toBeUndefined();
    expect(await response.json()).toMatchObject({ items: [], billing_address: { email: '' } });
  }
  const own = await getRoute(page, shop, 'wc/store/v1/cart', { Origin: shop.url });
  expect((await own.json()).items_count).toBe(1);

  const granted = async (path, Origin) =>
    (await page.request.get(shop.url + path, { headers: { Origin } })).headers()[
      'access-control-allow-origin'
    ];
  expect(await granted('/wp-json/tillkit/v1/config', Origin)).toBe(Origin);
  expect(await granted('/wp-admin/admin-ajax.php?action=rest-nonce', Origin)).toBeUndefined();
  expect(await granted('/wp-admin/admin-ajax.php?action=rest-nonce&x=wc/store', Origin)).toBeUndefined();
  for (const other of ['http://blog.example', 'https://blog.example:8443', 'https://www.blog.example']) {
    expect(await granted('/wp-json/tillkit/v1/config', other)).toBeUndefined();
    expect(await granted('/wp-json/wc/store/v1/cart', other)).toBeUndefined();
  }
});

test("an order on the shop's checkout takes its lines from the other origin, once", async ({
  page,
  context,
  shop,
}) => {
  const url = shop.foreignUrl(MINI_CART + cards(101, 102, 103), { allowed: false });
  const order = async () => {
    const data = {
      billing_address: { ...ADDRESS, email: 'buyer@example.com' },
      shipping_address: ADDRESS,
      payment_method: 'bacs',
    };
    expect(await (await storePost(page, shop, 'checkout', data)).json()).toMatchObject({ status: 'on-hold' });
  };
  await allow(page, shop, url);
  await signOut(page);
  await page.goto(url);
  await add(page, 101);
  await add(page, 102);
  await (await openDrawer(page)).getByRole('link', { name: 'Checkout' }).click();
  await page.waitForURL(`${shop.url}/checkout/**`);
  await page.goto('about:blank');

  const other = await context.newPage();
  await other.goto(url);
  await add(other, 103);
  await expectCount(other, 3);
  await order();
  await other.reload();
  await expectCount(other, 1);

  await storePost(page, shop, 'cart/add-item', { id: 103, quantity: 1 });
  await order();
  await other.reload();
  await add(other, 101);
  await expectCount(other, 2);
  await expect(line(await openDrawer(other), 'Salt')).toBeVisible();
});
