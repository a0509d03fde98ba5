import { callTestShop } from '../../scripts/test-shop.ts';
import { expect, test, type Shop } from '../support/fixtures.ts';

export const block = (name: string, settings = {}, inner?: string) =>
  inner === undefined
    ? `<!-- wp:${name} ${JSON.stringify(settings)} /-->`
    : `<!-- wp:${name} ${JSON.stringify(settings)} -->${inner}<!-- /wp:${name} -->`;

export const widget = (widgetType: string, settings = {}) => ({ widgetType, settings });

/** Publishes a post from its content, or from a list of Elementor widgets. */
export const publish = (shop: Shop, source: string | object[]) =>
  callTestShop<{ id: number; url: string }>(
    shop.url,
    'builder-posts',
    typeof source === 'string' ? { content: source } : { widgets: source },
  );

/** Shows the plugin to every test of the file, and fails those in which it raises a PHP notice. */
export function withPlugin() {
  test.skip(!process.env.WOO_URL, 'The plugin needs a real shop: set WOO_URL.');
  test.beforeEach(({ shop, context }) => shop.set(context, { plugin: true }));
  test.afterEach(async ({ shop, page }) => {
    if (shop.live) expect(await shop.notices(page)).toEqual([]);
  });
}
