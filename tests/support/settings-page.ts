import { randomUUID } from 'node:crypto';
import type { Page } from '@playwright/test';
import { routeUrl } from '../../scripts/test-shop.ts';
import { test as base, expect, type Shop } from './fixtures.ts';

/** A test with the plugin on and settings of its own. It fails on any PHP notice from the plugin. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  userAgent: ({}, use) => use(`tillkit-settings-${randomUUID()}`),
  page: async ({ page, context, shop }, use) => {
    await shop.set(context, { plugin: true });
    await use(page);
    expect(await shop.notices(page)).toEqual([]);
  },
});

export const settingsUrl = (shop: Shop) => `${shop.url}/wp-admin/admin.php?page=tillkit`;

/** Sets one of the cookies of own-settings.php and guestbook-module.php. */
export const setSwitch = (page: Page, shop: Shop, name: 'state' | 'guestbook', value: string) =>
  page.context().addCookies([{ name: `test_shop_${name}`, value, url: `${shop.url}/` }]);

export const getRoute = (page: Page, shop: Shop, route: string, headers = {}) =>
  page.request.get(routeUrl(shop.url, route), { headers });

export const readConfig = async (page: Page, shop: Shop) =>
  (await getRoute(page, shop, 'tillkit/v1/config')).json();

export async function openSettings(page: Page, shop: Shop) {
  await shop.signIn(page, 'shop_manager');
  await page.goto(settingsUrl(shop));
}

export async function save(page: Page) {
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Save changes' }).click()]);
}
