import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config.ts';

/** Every `*.bench.ts` here is a scene. They run one at a time, so that none slows another. */
export default defineConfig({
  ...tests,
  testDir: '.',
  testMatch: '*.bench.ts',
  outputDir: '../../test-results/bench',
  workers: 1,
  timeout: 120_000,
});
