import { expect, test } from '../support/fixtures.ts';
import {
  add,
  addButton,
  cards,
  confirmed,
  drawer,
  expectCount,
  held,
  hold,
  MINI_CART,
  openDrawer,
  ready,
} from '../support/ui.ts';

const OPENING = '<till-mini-cart open-on-add></till-mini-cart>';
const BLOCKS =
  '<!-- wp:woocommerce/mini-cart /--><!-- wp:woocommerce/single-product {"productId":102} --><div class="wp-block-woocommerce-single-product"><!-- wp:woocommerce/product-button /--></div><!-- /wp:woocommerce/single-product -->';
const themeButton = (id) =>
  `<a href="?add-to-cart=${id}" data-product_id="${id}" data-quantity="1" class="add_to_cart_button ajax_add_to_cart">Theme button</a>`;

const addAsBlock = (page, shop, id) =>
  page.evaluate(
    async ([root, id]) => {
      const Nonce = (await fetch(`${root}/cart`)).headers.get('Nonce')!;
      const headers = { Nonce, 'Content-Type': 'application/json' };
      await fetch(`${root}/cart/add-item`, { method: 'POST', headers, body: JSON.stringify({ id }) });
    },
    [`${shop.url}/wp-json/wc/store/v1`, id],
  );

test("the blocks' events refresh our cart, and our changes fire theirs, with no jQuery", async ({
  page,
  shop,
}) => {
  await page.addInitScript(() => {
    window.heard = [];
    for (const type of ['wc-blocks_added_to_cart', 'wc-blocks_store_sync_required'])
      addEventListener(type, () => window.heard.push(type));
  });
  await page.route(/jquery|woocommerce\/assets.*\.js/, (route) => route.abort());
  await page.goto(await shop.pageUrl(OPENING + cards(101)));
  await add(page, 101);
  await expect
    .poll(() => page.evaluate(() => window.heard))
    .toEqual(['wc-blocks_added_to_cart', 'wc-blocks_store_sync_required']);
  await drawer(page).getByRole('button', { name: 'Close' }).click();

  await addAsBlock(page, shop, 103);
  await page.evaluate(() =>
    document.body.dispatchEvent(new CustomEvent('wc-blocks_added_to_cart', { bubbles: true })),
  );
  await expect(drawer(page).locator('[part=line]')).toHaveCount(2);
});

/** Notes each start and end of a request that matches. */
function traffic(page, pattern) {
  const events: string[] = [];
  const note = (word) => (request) => {
    const name = pattern.exec(request.url())?.[0];
    if (name) events.push(`${word} ${name}`);
  };
  page.on('request', note('start')).on('response', note('end'));
  return events;
}

test("a block's request for the cart and our change take turns, whichever is first", async ({
  page,
  shop,
}) => {
  await shop.set(page.context(), { theme: 'classic' });
  const loaded = page.waitForResponse(/block-requests/);
  await page.goto(await shop.pageUrl(`<p class="wc-block-mini-cart"></p>${MINI_CART}${cards(101)}`));
  await loaded;
  await add(page, 101);
  const events = traffic(page, /add-item|theirs/);
  const readAsBlock = () =>
    page.evaluate((url) => {
      window.read = fetch(url, { cache: 'no-store' }).then((reply) => reply.json());
    }, `${shop.url}/wp-json/wc/store/v1/cart?theirs`);
  const countRead = () => page.evaluate(async () => (await window.read).items_count);

  let release = await hold(page, /theirs/);
  await readAsBlock();
  await addButton(page, 101).click();
  await expectCount(page, 2);
  release();
  await confirmed(page);
  expect(await countRead()).toBe(1);

  release = await hold(page, /add-item/);
  await Promise.all([page.waitForRequest(/add-item/), addButton(page, 101).click()]);
  await readAsBlock();
  release();
  expect(await countRead()).toBe(3);
  const [ours, theirs] = ['add-item', 'theirs'].map((name) => [`start ${name}`, `end ${name}`]);
  expect(events).toEqual([...theirs, ...ours, ...ours, ...theirs]);
});

test("a block's write shows in our cart, though no event tells of it", async ({ page, shop }) => {
  await shop.set(page.context(), { theme: 'classic' });
  const loaded = page.waitForResponse(/block-requests/);
  await page.goto(await shop.pageUrl(`<p class="wc-block-cart"></p>${MINI_CART}${cards(101)}`));
  await loaded;
  await add(page, 101);
  await addAsBlock(page, shop, 103);
  await expectCount(page, 2);
});

test("a page without WooCommerce's blocks keeps its own fetch", async ({ page, shop }) => {
  await shop.set(page.context(), { theme: 'classic' });
  await page.addInitScript(() => (window.ownFetch = fetch));
  await page.goto(await shop.pageUrl(MINI_CART + cards(101)));
  await add(page, 101);
  expect(await page.evaluate(() => window.ownFetch === fetch)).toBe(true);
});

test.describe("WooCommerce's own scripts", () => {
  test.skip(!process.env.WOO_URL, "The simulator does not serve WooCommerce's scripts.");

  test('the product button block and ours lose no line when pressed together', async ({ page, shop }) => {
    await page.goto(await shop.pageUrl(MINI_CART + BLOCKS + cards(103)), { waitUntil: 'networkidle' });
    await add(page, 103);
    for (let round = 1; round <= 5; round++) {
      await page.waitForTimeout(1000);
      await addButton(page, 103).evaluate((ours) => {
        document.querySelector('.wc-block-components-product-button__button').click();
        ours.click();
      });
      await expectCount(page, 1 + 2 * round);
    }
    expect(await held(shop, page)).toEqual({ 102: 5, 103: 6 });
  });

  test("a classic theme's button opens our cart, and our changes refresh its widget", async ({
    page,
    shop,
  }) => {
    await shop.set(page.context(), { theme: 'classic' });
    await page.goto(await shop.pageUrl(OPENING + themeButton(102) + cards(103)));
    await ready(page, 1);
    const widget = page.locator('.widget_shopping_cart_content');
    await page.getByText('Theme button').click();
    await expect(drawer(page)).toContainText('Canvas Tote');
    await drawer(page).getByRole('button', { name: 'Increase quantity' }).click();
    await expect(widget).toContainText('2 × $24.00');
    await page.keyboard.press('Escape');

    await widget.locator('.remove_from_cart_button').click();
    await expectCount(page, 0);
    await add(page, 103);
    await expect(widget).toContainText('Salt');
  });

  test("a theme's button and ours take turns, whichever is pressed first", async ({ page, shop }) => {
    await shop.set(page.context(), { theme: 'classic' });
    await page.goto(await shop.pageUrl(MINI_CART + themeButton(102) + cards(103)));
    await add(page, 103);
    const events = traffic(page, /add-item|=add_to_cart/);

    let release = await hold(page, /add-item/);
    await addButton(page, 103).click();
    await page.getByText('Theme button').click();
    release();
    await expectCount(page, 3);
    release = await hold(page, /=add_to_cart/);
    await page.getByText('Theme button').click();
    await addButton(page, 103).click();
    release();
    await confirmed(page);

    const [ours, theirs] = [
      ['start add-item', 'end add-item'],
      ['start =add_to_cart', 'end =add_to_cart'],
    ];
    expect(events).toEqual([...ours, ...theirs, ...theirs, ...ours]);
    expect(await held(shop, page)).toEqual({ 102: 2, 103: 3 });
  });

  test('the product button block opens our cart, and our changes refresh the mini cart block', async ({
    page,
    shop,
  }) => {
    await page.goto(await shop.pageUrl(OPENING + BLOCKS + cards(103)), { waitUntil: 'networkidle' });
    const badge = page.locator('.wc-block-mini-cart__badge').first();
    await page.locator('.wc-block-components-product-button__button').click();
    await expect(drawer(page)).toContainText('Canvas Tote');
    await drawer(page).getByRole('button', { name: 'Increase quantity' }).click();
    await expect(badge).toHaveText('2');
    await drawer(page).getByRole('button', { name: 'Remove Canvas Tote' }).click();
    await expect(badge).toBeHidden();
    await page.keyboard.press('Escape');
    await add(page, 103);
    await expect(badge).toHaveText('1');
  });

  test('the cart block and our cart follow each other', async ({ page, shop }) => {
    await page.goto(await shop.pageUrl(MINI_CART + cards(102)));
    await add(page, 102);
    await page.goto(`${shop.url}/cart/`, { waitUntil: 'networkidle' });
    await page.evaluate(
      (html) => document.querySelector('main')!.insertAdjacentHTML('afterbegin', html),
      MINI_CART,
    );
    await page.addScriptTag({ url: `${shop.assets}/tillkit.js`, type: 'module' });
    await expectCount(page, 1);
    const block = page.locator('.wp-block-woocommerce-cart');
    await block.locator('.wc-block-components-quantity-selector__button--plus').click();
    await expectCount(page, 2);
    await (await openDrawer(page)).getByRole('button', { name: 'Increase quantity' }).click();
    await expect(block.locator('.wc-block-components-quantity-selector__input')).toHaveValue('3');
  });
});
