import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/chromium.ts';
import { isRoot } from './scripts/run.ts';

const live = Boolean(process.env.WOO_URL);
const installs = live && process.env.TILLKIT_INSTALL === '1';

export default defineConfig({
  testDir: 'tests/browser',
  projects: [
    // Only `test:live` asks for the upload, which replaces the shop's plugin folder.
    ...(installs ? [{ name: 'install', testMatch: 'plugin-install.setup.ts' }] : []),
    { testMatch: '*.spec.ts', dependencies: installs ? ['install'] : [] },
  ],
  fullyParallel: true,
  workers: 2,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: live ? 120_000 : 60_000,
  expect: { timeout: live ? 20_000 : 10_000 },
  use: {
    screenshot: 'only-on-failure',
    // Chromium's sandbox cannot start as root.
    launchOptions: { executablePath: await findChromium(), chromiumSandbox: !isRoot },
  },
});
