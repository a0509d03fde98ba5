import type { Page } from '@playwright/test';
import { routeUrl } from '../../scripts/test-shop.ts';
import { expect, type Shop } from './fixtures.ts';

export const CHECKOUT = '<till-checkout></till-checkout>';

const person = { first_name: 'Test', last_name: 'Shopper', phone: '5550100' };

export const ADDRESSES = {
  US: {
    country: 'US',
    ...person,
    address_1: '1 Main St',
    city: 'Sacramento',
    state: 'CA',
    postcode: '95814',
  },
  DE: { country: 'DE', ...person, address_1: 'Hauptstraße 5', city: 'Köln', postcode: '50667' },
  AE: { country: 'AE', ...person, address_1: '12 Marina Walk', city: 'Dubai' },
  ID: {
    country: 'ID',
    ...person,
    address_1: 'Jl. Merdeka 8',
    city: 'Bandung',
    state: 'JB',
    postcode: '40111',
  },
};

export const EMAIL = 'shopper@example.com';

export const checkout = (page: Page) => page.locator('till-checkout');
export const summary = (page: Page) => checkout(page).getByRole('region', { name: 'Order summary' });
export const placeButton = (page: Page) => checkout(page).locator('.till-place');

/** A control by its group (contact, account, shipping, billing, order or terms) and its field's name. */
export const field = (page: Page, group: string, name: string) =>
  checkout(page)
    .locator(`till-checkout-fields[group=${group}] :is(input, select, textarea)[name$="${name}"]`)
    .first();

/** Waits until the shop has every change. */
export const settled = (page: Page) =>
  expect(summary(page)).toHaveAttribute('aria-busy', 'false', { timeout: 20_000 });

/** Puts products into the cart of the page's cookies. */
export async function fillCart(shop: Shop, page: Page, ...ids: number[]) {
  const url = (route) => routeUrl(shop.url, `wc/store/v1/${route}`);
  const { nonce } = (await page.request.get(url('cart'))).headers();
  for (const id of ids) {
    const reply = await page.request.post(url('cart/add-item'), {
      headers: { nonce },
      data: { id, quantity: 1 },
    });
    expect(reply.ok()).toBe(true);
  }
}

/** Fills the cart, and opens a page of the shop with a checkout. */
export async function openCheckout(shop: Shop, page: Page, ids = [101], html = CHECKOUT) {
  await fillCart(shop, page, ...ids);
  await page.goto(await shop.pageUrl(html));
  await settled(page);
}

/** Types, chooses or ticks values in one group, in their order. */
export async function fill(page: Page, group: string, values: Record<string, string | boolean>) {
  for (const [name, value] of Object.entries(values)) {
    const control = field(page, group, name);
    if (typeof value === 'boolean') await control.setChecked(value);
    else if (await control.evaluate((element) => element.localName === 'select'))
      await control.selectOption(value);
    else await control.fill(value);
    await control.blur();
    if (name === 'country') await settled(page);
  }
}

/** Applies a coupon, unfolding the summary where the theme's column is narrow. */
export async function applyCoupon(page: Page, code: string) {
  const fold = summary(page).getByRole('button', { expanded: false });
  if (await fold.count()) await fold.click();
  await summary(page).getByLabel('Coupon code').fill(code);
  await page.keyboard.press('Enter');
}

/** Fills in the email and the one address that the form asks for. */
export async function fillCheckout(
  page: Page,
  address: Record<string, string> = ADDRESSES.US,
  email = EMAIL,
) {
  await fill(page, 'contact', { email });
  await fill(page, (await field(page, 'shipping', 'country').count()) ? 'shipping' : 'billing', address);
  await settled(page);
}

/** Presses the button, and gives the order as the shop holds it. */
export async function placeOrder(shop: Shop, page: Page) {
  const replied = page.waitForResponse(
    (reply) => reply.request().method() === 'POST' && /v1\/checkout/.test(decodeURIComponent(reply.url())),
  );
  await placeButton(page).click();
  const response = await replied;
  const reply = await response.json();
  expect(reply, JSON.stringify(reply)).toHaveProperty('order_key');
  await expect(checkout(page).locator('till-order')).toBeVisible();
  const url = new URL(routeUrl(shop.url, `wc/store/v1/order/${reply.order_id}`));
  url.searchParams.set('key', reply.order_key);
  url.searchParams.set('billing_email', reply.billing_address.email);
  const order = await (await page.request.get(url.href)).json();
  return { order, reply, sent: response.request().postDataJSON() };
}
