import { cpus } from 'node:os';
import type { Page } from '@playwright/test';

/** Prints the spread of a scene's times in milliseconds, and what they were measured on. */
export function report(page: Page, scene: string, times: number[]) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share) => sorted[Math.ceil(sorted.length * share) - 1].toFixed(1);
  console.log(
    `${scene}: median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, slowest ${at(1)} ms of ${times.length}` +
      ` (Chromium ${page.context().browser().version()}, ${cpus().length} x ${cpus()[0].model})`,
  );
}
