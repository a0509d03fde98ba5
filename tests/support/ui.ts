import type { Locator, Page } from '@playwright/test';
import { expect, type Shop } from './fixtures.ts';

export const cards = (...products) =>
  products.map((product) => `<till-product-card product="${product}"></till-product-card>`).join('');

export const MINI_CART = '<till-mini-cart></till-mini-cart>';

export const miniCart = (page: Page) => page.locator('till-mini-cart').first();
export const cartButton = (page: Page) => miniCart(page).getByRole('button', { name: /^Cart/ });
export const drawer = (page: Page) => miniCart(page).getByRole('dialog');
export const addButtons = (page: Page) =>
  page.locator('till-add-to-cart').getByRole('button', { name: 'Add to cart' });
export const addButton = (page: Page, product) =>
  page.locator(`[product="${product}"]`).getByRole('button', { name: 'Add to cart' });
export const line = (within: Locator, name: string) =>
  within.locator('[part=line]').filter({ hasText: name });

/** Waits until every button knows its product. */
export async function ready(page: Page, buttons: number) {
  await expect(
    addButtons(page).and(page.locator('[aria-description]:not([aria-description=""])')),
  ).toHaveCount(buttons);
}

/** Waits until the shop has answered every press of an add button. */
export async function confirmed(page: Page) {
  await expect(page.locator('till-add-to-cart .busy')).toHaveCount(0);
}

export async function add(page: Page, product) {
  await addButton(page, product).click();
  await confirmed(page);
}

export async function expectCount(page: Page, count: number) {
  await expect(cartButton(page)).toHaveAccessibleName(`Cart, ${count} item${count === 1 ? '' : 's'}`);
}

export async function openDrawer(page: Page) {
  await cartButton(page).click();
  await expect(drawer(page)).toBeVisible();
  return drawer(page);
}

/** What the shop itself holds, as quantities by id. */
export async function held(shop: Shop, page: Page) {
  return Object.fromEntries((await shop.cart(page)).items.map(({ id, quantity }) => [id, quantity]));
}

/** Collects the Store API requests of a page, such as `POST cart/add-item`. */
export function storeRequests(page: Page) {
  const requests: string[] = [];
  page.on('request', (request) => {
    const route = /wc\/store\/v1\/([\w/-]+)/.exec(decodeURIComponent(request.url()))?.[1];
    if (route && request.method() !== 'OPTIONS') requests.push(`${request.method()} ${route}`);
  });
  return requests;
}

/** Collects what Tillkit writes to the console. */
export function advice(page: Page) {
  const messages: string[] = [];
  page.on('console', (message) => {
    if (message.text().startsWith('[Tillkit]')) messages.push(message.text());
  });
  return messages;
}

/** Collects the codes of `till-error` events, on this and later pages. */
export async function errors(page: Page) {
  const codes: string[] = [];
  await page.exposeFunction('noteError', (code) => codes.push(code));
  await page.addInitScript(() =>
    document.addEventListener('till-error', (event) => window.noteError(event.detail.error.code)),
  );
  return codes;
}

/** Holds matching requests back until the returned function is called. */
export async function hold(page: Page, pattern: RegExp) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(pattern, async (route) => {
    await released;
    await route.continue().catch(() => undefined);
  });
  return release;
}

/** Lets the next matching request reach the shop, and loses its reply. */
export function dropReply(page: Page, pattern: RegExp) {
  return page.route(
    pattern,
    async (route) => {
      await route.fetch();
      await route.abort('connectionreset');
    },
    { times: 1 },
  );
}
