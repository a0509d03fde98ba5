import { expect, test } from '../support/fixtures.ts';
import { census, cycle, leakScenes } from '../support/leaks.ts';
import { openStage } from '../support/stage.ts';
import { objectsOf } from './heap.ts';

const TIMES = 500;
/** The least that an object takes, in bytes. Under that for each insertion, none is being left behind. */
const SMALLEST_OBJECT = 12;

for (const html of leakScenes()) {
  const name = /till-[\w-]+( layout="\w+")?/.exec(html)[0];
  test(`${TIMES} insertions and removals of ${name}`, async ({ page, shop }) => {
    const stage = await openStage(page, shop, 'tillkit.js');
    const devtools = await page.context().newCDPSession(page);
    const address = stage.newShop();
    await cycle(page, address, html, 20, stage.order);
    const [counts, before] = [await census(page, devtools), await objectsOf(devtools)];
    await cycle(page, address, html, TIMES, stage.order);
    expect(await census(page, devtools)).toEqual({ ...counts, retained: [] });

    const after = await objectsOf(devtools);
    const changes = [...new Set([...before.keys(), ...after.keys()])]
      .map((kind) => [kind, (after.get(kind) ?? 0) - (before.get(kind) ?? 0)])
      .sort(([, a], [, b]) => b - a);
    const growth = changes.reduce((sum, [, bytes]) => sum + bytes, 0);
    console.log(`${name}: objects grew by ${growth} bytes`);
    expect(growth, changes.slice(0, 5).join('; ')).toBeLessThan(TIMES * SMALLEST_OBJECT);
  });
}
