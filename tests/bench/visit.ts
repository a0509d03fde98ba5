import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { Browser, Locator, Page, Request } from '@playwright/test';
import { fillCart } from '../support/checkout.ts';
import { expect, type Shop } from '../support/fixtures.ts';
import type { Scene, Side } from './scenes.ts';
import { watch } from './watch.ts';

export const PHONE = { slowdown: 4, latency: 150, bitsPerSecond: 1_600_000, width: 390, height: 844 };
const QUIET = 500;
const TOUCH = 100;
const PATIENCE = 30_000;

export type Figures = Record<string, number>;

interface Visit {
  url: string;
  plugin: boolean;
  /** The empty page has none. */
  scene?: Scene;
  side: Side;
}

async function throttle(page: Page) {
  const session = await page.context().newCDPSession(page);
  const speed = PHONE.bitsPerSecond / 8;
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: PHONE.latency,
    downloadThroughput: speed,
    uploadThroughput: speed,
  });
  await session.send('Emulation.setCPUThrottlingRate', { rate: PHONE.slowdown });
}

/** Notes a page's requests. `settle` waits for a quiet network and gives those so far. */
function listen(page: Page) {
  const requests: Request[] = [];
  const open = new Set<Request>();
  let last = Date.now();
  page.on('request', (request) => {
    if (!request.url().startsWith('http')) return;
    requests.push(request);
    open.add(request);
  });
  const ended = (request) => open.delete(request) && (last = Date.now());
  page.on('requestfinished', ended).on('requestfailed', ended);
  return async function settle() {
    const isQuiet = () => !open.size && Date.now() - last > QUIET;
    await expect.poll(isQuiet, { intervals: [100], timeout: PATIENCE }).toBe(true);
    // Prefetches are for a later page.
    return requests.filter((request) => request.resourceType() !== 'other');
  };
}

const INLINE = /<(style|script)\b([^>]*)>[^]*?<\/\1>/g;

/** Takes a page's inline styles and scripts out of it. JSON is no script. */
function splitPage(page: string) {
  const parts = { js: '', css: '', html: '' };
  parts.html = page.replace(INLINE, (whole, tag, attributes) => {
    if (/json|\bsrc=/.test(attributes)) return whole;
    parts[tag === 'style' ? 'css' : 'js'] += whole;
    return '';
  });
  return parts;
}

/** Gzipped here, so that the server's settings do not matter. Pictures and fonts are left out. */
async function weigh(requests: Request[]) {
  const sizes = { js: 0, css: 0, html: 0, data: 0 };
  for (const request of requests) {
    const type = request.resourceType();
    if (type === 'image' || type === 'font') continue;
    const response = await request.response();
    if (!response?.ok()) throw new Error(`${request.url()} failed.`);
    const kind = { script: 'js', stylesheet: 'css' }[type] ?? 'data';
    const parts = type === 'document' ? splitPage(await response.text()) : { [kind]: await response.body() };
    for (const [name, content] of Object.entries(parts)) sizes[name] += gzipSync(content).length;
  }
  return { ...sizes, code: sizes.js + sizes.css, bytes: sizes.js + sizes.css + sizes.html + sizes.data };
}

/** The longest chain of scripts before `until` in which each was asked for only after the one before had come. */
function scriptRounds(page: Page, until: number) {
  return page.evaluate((until) => {
    const chains = [];
    for (const { name, startTime, responseEnd } of performance.getEntriesByType('resource')) {
      if (startTime > until || !/\.js(\?|$)/.test(name)) continue;
      const earlier = chains.filter(({ end }) => end <= startTime).map(({ length }) => length);
      chains.push({ end: responseEnd, length: 1 + Math.max(0, ...earlier) });
    }
    return Math.max(...chains.map(({ length }) => length));
  }, until);
}

async function waitFor(page: Page, mark: string, failure: string) {
  await page
    .waitForFunction((name) => window.marks[name], mark, { polling: 100, timeout: PATIENCE })
    .catch((cause) => Promise.reject(new Error(`${failure}: ${page.url()}`, { cause })));
}

/** One new visitor, with an empty cache, on a phone. */
async function asVisitor<Value>(
  browser: Browser,
  shop: Shop,
  { url, plugin, scene, side }: Visit,
  eager: boolean,
  act: (page: Page, settle: () => Promise<Request[]>) => Promise<Value>,
) {
  const { width, height } = PHONE;
  const context = await browser.newContext({ viewport: { width, height }, isMobile: true, hasTouch: true });
  try {
    await shop.set(context, { plugin, bench: true });
    const page = await context.newPage();
    if (scene?.cart) await fillCart(shop, page, ...scene.cart);
    await page.addInitScript(watch, { ...side, html: '', eager });
    const settle = listen(page);
    await throttle(page);
    await page.goto(url);
    await waitFor(page, 'works', 'The control never worked');
    const value = await act(page, settle);
    if (scene)
      expect(scene.done(await shop.cart(page)), `The press counts once in the shop: ${url}`).toBe(true);
    return value;
  } finally {
    await context.close();
  }
}

/** Presses in the very frame that counts as working, and fails unless that press counts. */
export const prove = (browser: Browser, shop: Shop, visit: Visit) =>
  asVisitor(browser, shop, visit, true, (page) => waitFor(page, 'confirmed', 'The first press was lost'));

/** A finger rests for a moment. Playwright's own tap does not, and runs checks in the page while the click waits. */
async function tap(page: Page, control: Locator) {
  const { x, y, width, height } = await control.boundingBox();
  const session = await page.context().newCDPSession(page);
  const touchPoints = [{ x: x + width / 2, y: y + height / 2 }];
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  await setTimeout(TOUCH);
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

async function press(page: Page, side: Side, settle): Promise<Figures> {
  if (side.choice) await page.locator(side.choice).first().tap({ force: true });
  const control = page.locator(side.control).first();
  await control.scrollIntoViewIfNeeded();
  await page.waitForTimeout(QUIET / 2);
  await settle();
  await page.evaluate(() => window.timePress());
  await tap(page, control);
  await waitFor(page, 'changed', 'The press changed nothing');
  if (side.result) await waitFor(page, 'confirmed', 'The press was never confirmed');
  const { pressed, changed, confirmed } = await page.evaluate(() => window.marks);
  if (side.drawer) {
    await page.locator(side.drawer[0]).tap();
    await expect(page.locator(side.drawer[1]).first()).toContainText('Enamel Mug', { timeout: PATIENCE });
  }
  return { change: changed - pressed, confirm: confirmed - pressed };
}

export const measure = (browser: Browser, shop: Shop, visit: Visit) =>
  asVisitor(browser, shop, visit, false, async (page, settle) => {
    const loaded = await settle();
    const { protocol, ...marks } = await page.evaluate(() => {
      const [{ domInteractive, nextHopProtocol }] = performance.getEntriesByType('navigation');
      return { ...window.marks, parsed: domInteractive, protocol: nextHopProtocol };
    });
    const figures: Figures = {
      ...marks,
      ...(await weigh(loaded)),
      requests: loaded.length,
      php: loaded.filter((request) => !/\.(?!php)\w+$/.test(new URL(request.url()).pathname)).length,
    };
    figures.rounds = await scriptRounds(page, figures.works);
    Object.assign(figures, await press(page, visit.side, settle));
    const later = await weigh((await settle()).slice(loaded.length));
    figures.bytesAfter = figures.bytes + later.bytes;
    figures.codeAfter = figures.code + later.code;
    if (process.env.BENCH_WATERFALL) await printWaterfall(page);
    return { figures, protocol };
  });

async function printWaterfall(page: Page) {
  const rows = await page.evaluate(() =>
    [...performance.getEntriesByType('navigation'), ...performance.getEntriesByType('resource')].map(
      ({ startTime, responseEnd, name }) =>
        `${startTime.toFixed()}\t${responseEnd.toFixed()}\t${name.split('/').slice(-2).join('/').slice(0, 60)}`,
    ),
  );
  console.log(rows.join('\n'));
}
