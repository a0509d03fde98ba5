import { expect, test } from '../support/fixtures.ts';
import { held } from '../support/ui.ts';
import { block, publish, widget, withPlugin } from './plugin-builders.support.ts';

withPlugin();
test.use({ viewport: { width: 1280, height: 900 }, actionTimeout: 30_000 });
test.slow();

/** Presses where the target is, as a person would: Playwright's own click refuses what is inert. */
async function pressOn(page, target) {
  await target.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await target.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

async function openBlockEditor(shop, page, path) {
  await page.goto(`${shop.url}/wp-admin/${path}`);
  await page
    .getByRole('dialog', { name: /^Welcome/ })
    .getByRole('button', { name: 'Close' })
    .click();
  return page.frameLocator('[name=editor-canvas]');
}

test('an Author inserts a block, changes it, sees it live and publishes it', async ({ shop, page }) => {
  await shop.signIn(page, 'author');
  const canvas = await openBlockEditor(shop, page, 'post-new.php');
  await canvas.getByRole('textbox', { name: 'Add title' }).fill('A mug');
  await page.getByRole('button', { name: 'Block Inserter' }).click();
  await page.getByRole('searchbox', { name: 'Search' }).fill('tillkit product card');
  await page.getByRole('option', { name: /Product card$/ }).click();
  await page.getByRole('button', { name: 'Close Block Inserter' }).click();

  await canvas.getByRole('combobox', { name: 'Product' }).fill('enamel');
  await canvas.getByRole('option', { name: /Enamel Mug/ }).click();
  const card = canvas.locator('till-product-card');
  await expect(card).toContainText('$12.00');

  await pressOn(page, card.locator('a').first());
  await pressOn(page, card.locator('till-add-to-cart'));
  const sidebar = page.getByRole('region', { name: 'Editor settings' });
  await sidebar.getByRole('combobox', { name: 'Product' }).fill('canvas');
  await sidebar.getByRole('option', { name: /Canvas Tote/ }).click();
  await expect(card).toContainText('$24.00');
  await sidebar.getByLabel('Quick add').check();
  await expect(card).toHaveAttribute('quick-add', 'true');
  await sidebar.getByRole('tab', { name: 'Styles' }).click();
  await sidebar.getByRole('spinbutton', { name: 'Corner radius' }).fill('20');
  await expect(card).toHaveCSS('--till-radius', '20px');
  expect(await held(shop, page)).toEqual({});

  const url = await page.evaluate(async () => {
    const editor = window.wp.data.dispatch('core/editor');
    editor.editPost({ status: 'publish' });
    await editor.savePost();
    return window.wp.data.select('core/editor').getPermalink();
  });
  await page.goto(url);
  await expect(page.locator('till-product-card[quick-add]')).toContainText('Canvas Tote');
  await expect(page.locator('till-product-card')).toHaveCSS('--till-radius', '20px');
});

test('pieces in a Product block preview its product, and the shop wrapper has no block', async ({
  shop,
  page,
}) => {
  const pieces = block('tillkit/title') + block('tillkit/price');
  const cart = block('tillkit/mini-cart', { layout: 'dropdown' });
  const { id } = await publish(shop, cart + block('tillkit/product', { product: '102' }, pieces));
  await shop.signIn(page, 'editor');
  const canvas = await openBlockEditor(shop, page, `post.php?post=${id}&action=edit`);
  await expect(canvas.locator('till-title')).toContainText('Canvas Tote');
  await expect(canvas.locator('till-price')).toContainText('$24.00');
  await pressOn(page, canvas.locator('till-mini-cart'));
  await page.getByRole('combobox', { name: 'Layout' }).selectOption('Drawer');
  await expect(canvas.locator('till-mini-cart')).not.toHaveAttribute('layout', 'dropdown');
  expect(await page.evaluate(() => window.wp.blocks.getBlockType('tillkit/shop'))).toBeUndefined();
});

test("a widget is live in Elementor's preview, where a click selects it", async ({ shop, page, context }) => {
  await shop.set(context, { elementor: true });
  const { id } = await publish(shop, [
    widget('till-mini-cart'),
    widget('till-product-card', { till_product: '101' }),
  ]);
  await shop.signIn(page, 'editor');
  await page.goto(`${shop.url}/wp-admin/post.php?post=${id}&action=elementor`);
  const card = page.frameLocator('#elementor-preview-iframe').locator('till-product-card');
  await expect(card).toContainText('$12.00', { timeout: 90_000 });
  await expect(page.locator('#elementor-loading')).toBeHidden();

  await pressOn(page, card.locator('a').first());
  await page.locator('[data-setting=till_product]').fill('canvas-tote');
  await expect(card).toContainText('$24.00');
  await pressOn(page, card.locator('till-add-to-cart'));
  await page.locator('.elementor-control-till_quick_add .elementor-switch').click();
  await expect(card).toHaveAttribute('quick-add', 'true');
  expect(await held(shop, page)).toEqual({});
});
