import { randomUUID } from 'node:crypto';
import type { Page } from '@playwright/test';
import { routeUrl } from '../../scripts/test-shop.ts';
import type { Shop } from './fixtures.ts';

export const newEmail = () => `${randomUUID()}@example.com`;

export const isCheckout = (url: URL | string) => /v1\/checkout(&|\?|$)/.test(decodeURIComponent(String(url)));

/** The orders that the shop holds under a billing email, oldest first. */
export async function ordersOf(shop: Shop, page: Page, email: string) {
  const url = new URL(routeUrl(shop.url, 'test-shop/v1/orders'));
  url.searchParams.set('email', email);
  return (await page.request.get(url.href)).json();
}

/** Handles the page's order requests, and no others. */
export const onOrder = (page: Page, handle) =>
  page.route(isCheckout, (route) => (route.request().method() === 'POST' ? handle(route) : route.fallback()));

/** Lets the shop take the order, and loses its reply. */
export async function dropReply(route) {
  await route.fetch();
  await route.abort();
}
