import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { requireTestShop } from '../../scripts/test-shop.ts';
import { test } from '../support/fixtures.ts';
import { BARE, scenesOf } from './scenes.ts';
import { median, sceneTable, verdictTable, type Result } from './table.ts';
import { measure, PHONE, prove, type Figures } from './visit.ts';

const PAGE = fileURLToPath(new URL('../../docs/benchmarks.md', import.meta.url));
const RESULTS = /(?<=<!-- results -->)[^]*(?=<!-- end of results -->)/;
const LOADED = ['js', 'css', 'html', 'data', 'code', 'codeAfter', 'bytes', 'bytesAfter', 'requests', 'php'];

const runs = Number(process.env.BENCH_RUNS ?? 5);

const less = (figures: Figures, empty: Figures): Figures => ({
  ...figures,
  ...Object.fromEntries(LOADED.map((key) => [key, figures[key] - empty[key]])),
});

async function describeRun(browser, shop, protocol: string, empty: Figures[]) {
  const versions = shop.live && (await requireTestShop(shop.url));
  const software = versions
    ? `WooCommerce ${versions.woocommerce}, WordPress ${versions.wordpress}, PHP ${versions.php}`
    : 'The simulator';
  const of = (key: string) => Math.round(median(empty, key));
  return (
    `Medians of ${runs} round${runs === 1 ? '' : 's'} on ${new Date().toISOString().slice(0, 10)}, least to most in brackets. ` +
    `${software}, ${protocol.toUpperCase()}, Chromium ${browser.version()}, ` +
    `${cpus().length} cores of ${cpus()[0].model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GB. ` +
    `The phone: a CPU ${PHONE.slowdown} times slower, ${PHONE.latency} ms a round trip, ${PHONE.bitsPerSecond / 1e6} Mbit/s. ` +
    `The empty page: ${Math.round(of('bytes') / 1000)} kB, ${of('requests')} requests, parsed after ${of('parsed')} ms, ${of('blocking')} ms of blocking, and ${of('change')} ms from the click on its bare button to the visible change.`
  );
}

test('Tillkit beside WooCommerce’s blocks', async ({ browser, request, shop }) => {
  test.setTimeout(0);
  const wanted = process.env.BENCH_SCENES?.split(',');
  const scenes = Object.entries(await scenesOf(request, shop)).filter(
    ([name]) => wanted?.includes(name) ?? true,
  );
  const sides = shop.live ? ['theirs', 'ours'] : ['ours'];
  const emptyUrl = await shop.pageUrl(BARE.html, { script: null });
  const visitTo = async (scene, name: string) => ({
    url: await shop.pageUrl(scene[name].html, { script: shop.live ? null : 'tillkit.js' }),
    plugin: name === 'ours',
    scene,
    side: scene[name],
  });

  // This round is not counted. It also warms the server's caches.
  for (const [, scene] of scenes)
    for (const side of sides) await prove(browser, shop, await visitTo(scene, side));

  const results: Record<string, Result> = {};
  const empties: Figures[] = [];
  let protocol = '';
  for (let round = 0; round < runs; round++) {
    const empty = await measure(browser, shop, { url: emptyUrl, plugin: false, side: BARE });
    empties.push(empty.figures);
    protocol = empty.protocol;
    for (const [name, scene] of scenes) {
      const result = (results[name] ??= { title: scene.title, ours: [] });
      for (const side of round % 2 ? sides.toReversed() : sides) {
        const { figures } = await measure(browser, shop, await visitTo(scene, side));
        (result[side] ??= []).push(less(figures, empty.figures));
      }
    }
    console.log(`Round ${round + 1} of ${runs} done.`);
  }

  const parts = [
    await describeRun(browser, shop, protocol, empties),
    ...(shop.live ? [verdictTable(results)] : []),
    ...Object.values(results).map(sceneTable),
  ];
  const style = { ...(await resolveConfig(PAGE)), parser: 'markdown' };
  const text = await format(parts.join('\n\n'), style);
  console.log(`\n${text}`);
  if (process.env.BENCH_WRITE)
    writeFileSync(
      PAGE,
      readFileSync(PAGE, 'utf8').replace(RESULTS, () => `\n\n${text}\n`),
    );
});
