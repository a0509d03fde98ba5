import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';

/** Returns a function that gives the gzipped size of every file that the page has fetched from `folder` so far. */
export function weigh(page: Page, folder: string) {
  const sizes = new Map<string, Promise<number>>();
  page.on('response', (response) => {
    if (response.url().startsWith(folder))
      sizes.set(
        response.url(),
        response.body().then((body) => gzipSync(body).length),
      );
  });
  return async () => {
    await page.waitForLoadState('networkidle');
    return (await Promise.all(sizes.values())).reduce((sum, size) => sum + size, 0);
  };
}
