import { test as base } from '@playwright/test';
import { startAssetServer } from './asset-server.ts';
import { startShopServer } from './shop-server.ts';
import { Shop } from './shop.ts';

export { expect } from '@playwright/test';
export type { Shop };

export const test = base.extend<object, { shop: Shop }>({
  shop: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const shopServer = await startShopServer();
      const assetServer = await startAssetServer();
      await use(new Shop(shopServer, assetServer));
      await Promise.all([shopServer.close(), assetServer.close()]);
    },
    { scope: 'worker' },
  ],
  context: async ({ context, shop }, use) => {
    await shop.welcome(context);
    await use(context);
  },
});
