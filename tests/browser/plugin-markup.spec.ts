import { readFileSync } from 'node:fs';
import { routeUrl } from '../../scripts/test-shop.ts';
import { expect, test } from '../support/fixtures.ts';

test.skip(!process.env.WOO_URL, 'The plugin needs real WordPress: set WOO_URL.');

test.beforeEach(({ context, shop }) => shop.set(context, { plugin: true }));
test.afterEach(async ({ page, shop }) => expect(await shop.notices(page)).toEqual([]));

/** Publishes a post as a new user, through the route that the block editor saves with. */
async function publish(page, shop, content: string, role = 'author') {
  await shop.signIn(page, role);
  const nonce = await (
    await page.request.get(`${shop.url}/wp-admin/admin-ajax.php?action=rest-nonce`)
  ).text();
  const response = await page.request.post(routeUrl(shop.url, 'wp/v2/posts'), {
    headers: { 'X-WP-Nonce': nonce },
    data: { title: 'Tags', status: 'publish', content },
  });
  expect(response.status()).toBe(201);
  const post = await response.json();
  return { link: post.link, saved: post.content.raw, shown: post.content.rendered };
}

/** Every element of the manifest with its attributes' names. */
function elements(): { tag: string; names: string[] }[] {
  const file = new URL('../../packages/elements/dist/custom-elements.json', import.meta.url);
  return JSON.parse(readFileSync(file, 'utf8'))
    .modules.flatMap((module) => module.declarations)
    .filter(({ tagName }) => tagName)
    .map(({ tagName, attributes = [] }) => ({ tag: tagName, names: attributes.map(({ name }) => name) }));
}

test("an Author's tags, saved in the editor, add to the cart", async ({ page, shop }) => {
  await shop.signIn(page, 'author');
  await page.goto(`${shop.url}/wp-admin/post-new.php`);
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
  await page.keyboard.press('Control+Shift+Alt+M');
  await page
    .getByRole('textbox', { name: 'Type text or HTML' })
    .fill('<!-- wp:html -->\n<till-product-card product="101"></till-product-card>\n<!-- /wp:html -->');
  await page.getByRole('button', { name: 'Exit code editor' }).click();
  await page.getByRole('button', { name: 'Save draft' }).click();
  await page.waitForURL(/post=\d+/);
  await page.goto(`${shop.url}/?p=${new URL(page.url()).searchParams.get('post')}`);
  await page.locator('till-product-card').getByRole('button', { name: 'Add to cart' }).click();
  await expect.poll(async () => (await shop.cart(page)).items_count).toBe(1);
});

test('every tag and attribute of the manifest survives saving and showing', async ({ page, shop }) => {
  const tags = elements()
    .filter(({ tag }) => tag !== 'till-shop')
    .map(({ tag, names }) => `<${tag}${names.map((name) => ` ${name}="/a--b...1x2"`).join('')}></${tag}>`);
  expect(tags.length).toBeGreaterThan(20);
  const { shown } = await publish(page, shop, tags.join('\n\n'));
  for (const tag of tags) expect(shown).toContain(tag);
});

test('slots, templates and layouts come through unchanged', async ({ page, shop }) => {
  const layouts = [
    '<till-mini-cart open-on-add>\n<span slot="icon">Bag</span>\n\n<p slot="empty">Nothing</p>\n</till-mini-cart>',
    '<till-product-grid per-page="2"><template><div><till-title></till-title></div></template></till-product-grid>',
    '<till-product product="101">\n<pre>a\n\nb</pre>\n<till-product product="102">\n<till-price></till-price>\n</till-product>\n\n<till-price></till-price>\n</till-product>',
  ];
  const sentence =
    'You have <till-cart-count></till-cart-count> <a href="#cart" data-till-open-cart>items</a>.';
  const { shown, link } = await publish(page, shop, [...layouts, sentence].join('\n\n'));
  expect(shown.trim()).toBe([...layouts, `<p>${sentence}</p>`].join('\n'));
  await page.goto(link);
  await expect(page.locator('till-product-grid > till-product till-title')).toHaveCount(2);
});

test('an Author keeps addresses on this site', async ({ page, shop }) => {
  const tags = ['/', '/checkout/', '/?a=1&amp;b=2', '?step=2', '#pay', shop.url, `${shop.url}/checkout/`].map(
    (url) => `<till-cart checkout-url="${url}"></till-cart>`,
  );
  expect((await publish(page, shop, tags.join(''))).saved).toBe(tags.join(''));
});

test('an Author cannot name another site, in any spelling', async ({ page, shop }) => {
  const foreign = [
    'https://other.example/',
    'other.example',
    '//other.example',
    ' //other.example',
    '/\\other.example',
    '\\\\other.example',
    '/\t/other.example',
    '/\n/other.example',
    '/&#47;other.example',
    '/&#x09;/other.example',
    '/&sol;other.example',
    '/[caption]/other.example',
    '“//other.example”',
    'https:other.example',
    `${shop.url}@other.example/`,
    `${shop.url}.other.example/`,
    `${shop.url}0/`,
    'javascript:alert(1)',
    'data:text/html,other.example',
  ];
  const places = elements().flatMap(({ tag, names }) =>
    names.filter((name) => /(^|-)(url|action)$/.test(name)).map((name) => ({ tag, name })),
  );
  expect(places.length).toBeGreaterThan(5);
  const cases = places.flatMap(({ tag, name }) =>
    [...foreign.map((url) => `${name}="${url}"`), `${name.toUpperCase()}=//other.example`].map(
      (attribute) => ({
        typed: `<${tag} ${attribute}></${tag}>`,
        kept: `<${tag}></${tag}>`,
      }),
    ),
  );
  const twice = (html: string) => `${html}<template>${html}</template>`;
  const { saved } = await publish(page, shop, twice(cases.map(({ typed }) => typed).join('')));
  expect(saved).toBe(twice(cases.map(({ kept }) => kept).join('')));
});

test('an Author gets no script and no other shop', async ({ page, shop }) => {
  const { saved } = await publish(
    page,
    shop,
    '<till-shop url="/uploads/" onclick="a()"><template shadowrootmode="open"><script data-shop="/x"></script>' +
      '<b onclick="a()">b</b></template></till-shop><till-unknown></till-unknown>',
  );
  expect(saved).toBe('<till-shop><template><b>b</b></template></till-shop>');
});

test('an Editor, who may publish any HTML, can name another shop', async ({ page, shop }) => {
  const html = '<till-shop url="https://other.example"></till-shop>';
  expect((await publish(page, shop, html, 'editor')).saved).toBe(html);
});

test('saving without WooCommerce loses no tag', async ({ page, context, shop }) => {
  await shop.set(context, { woocommerce: false });
  const html = '<till-price product="101"></till-price>';
  expect((await publish(page, shop, html)).saved).toBe(html);
});

test('the classic editor keeps tags', async ({ page, shop }) => {
  await shop.signIn(page, 'shop_manager');
  await page.goto(`${shop.url}/wp-admin/post-new.php?post_type=product`);
  const html = '<till-price product="101"></till-price>';
  await page.locator('#content-html').click();
  await page.locator('#content').fill(`Now ${html}\n\n${html}`);
  await page.locator('#content-tmce').click();
  await expect(page.frameLocator('#content_ifr').getByText('Now')).toBeVisible();
  await page.locator('#content-html').click();
  await expect(page.locator('#content')).toHaveValue(`Now ${html}\n\n${html}`);
});
