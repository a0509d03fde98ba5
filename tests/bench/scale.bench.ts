import { expect, test } from '../support/fixtures.ts';
import { openStage } from '../support/stage.ts';

test.skip(!!process.env.WOO_URL, 'These scenes have a simulator of their own.');
test.describe.configure({ timeout: 1_200_000 });

const ROUNDS = 5;
const range = (length) => Array.from({ length }, (_, at) => at);
const median = (figures) => figures.toSorted((a, b) => a - b)[Math.floor(figures.length / 2)];
const withJson = (reply, edit) => ({ ...reply, text: JSON.stringify(edit(JSON.parse(reply.text))) });

/** Every 30th variation takes any fabric. */
function matrixOf(size) {
  const [widths, drops, fabrics] = size === 300 ? [10, 6, 5] : [20, 15, 10];
  const attributes = Object.entries({ Width: widths, Drop: drops, Fabric: fabrics }).map(
    ([name, length]) => ({
      name,
      has_variations: true,
      terms: range(length).map((at) => ({ name: `${at}`, slug: `${at}` })),
    }),
  );
  const variations = range(size).map((at) => ({
    id: 100_000 + at,
    attributes: [
      { name: 'Width', value: `${at % widths}` },
      { name: 'Drop', value: `${Math.floor(at / widths) % drops}` },
      { name: 'Fabric', value: at % 30 ? `${Math.floor(at / widths / drops)}` : null },
    ],
  }));
  return { attributes, variations };
}

/** Runs in the page. */
async function changeQuantity(shop) {
  const cart = globalThis[Symbol.for('tillkit 2')].get(`cart ${shop}`);
  const [{ key, quantity }] = cart.$state.get().lines;
  await cart.setQuantity(key, quantity + 1);
}

/** `enlarge` makes the simulator's replies that size, and `count` finds the size on the page. */
const SCENES = {
  'cart lines': {
    sizes: [20, 200],
    html: '<till-cart></till-cart>',
    count: '[part=line]',
    change: changeQuantity,
    enlarge: (size) => (url, reply) =>
      url.pathname.includes('/cart')
        ? withJson(reply, (cart) => ({
            ...cart,
            items: range(size).map((at) => ({
              ...cart.items[0],
              ...(at && { key: `line-${at}`, id: 100_000 + at }),
            })),
          }))
        : reply,
  },
  cards: {
    sizes: [24, 240],
    html: '<till-product-grid name="all" per-page="24" pagination="more"></till-product-grid>',
    query: (size) => `?till_all-page=${size / 24}`,
    count: '[part=name]',
    change: changeQuantity,
    enlarge:
      (size, { mug }) =>
      (url, reply) => {
        if (!url.pathname.endsWith('/products')) return reply;
        const first = 100_000 + url.searchParams.get('page') * 24;
        return {
          status: 200,
          headers: [['X-WP-Total', `${size}`]],
          text: JSON.stringify(range(24).map((at) => ({ ...mug, id: first + at }))),
        };
      },
  },
  variations: {
    sizes: [300, 3000],
    html: '<till-variation-selector product="1000" display="pills"></till-variation-selector>',
    change: () =>
      document
        .querySelector('till-variation-selector')
        .shadowRoot.querySelector('input:not(:checked)')
        .click(),
    enlarge(size, { parent }) {
      const product = { ...parent, ...matrixOf(size) };
      const soldOut = product.variations.filter((_, at) => at % 10 === 9).map(({ id }) => ({ id }));
      return ({ pathname, searchParams: query }, reply) => {
        if (!pathname.endsWith('/products')) return reply;
        const end = query.get('page') * 100;
        const body = query.has('type')
          ? query.has('stock_status')
            ? soldOut.slice(end - 100, end)
            : []
          : [product];
        return { status: 200, headers: [], text: JSON.stringify(body) };
      };
    },
  },
};

async function heapOf(devtools) {
  for (let pass = 0; pass < 2; pass++) await devtools.send('HeapProfiler.collectGarbage');
  return (await devtools.send('Runtime.getHeapUsage')).usedSize / 1000;
}

for (const [name, { sizes, html, query, count, change, enlarge }] of Object.entries(SCENES)) {
  test(`${sizes.join(' and ')} ${name}`, async ({ page, shop }) => {
    const stage = await openStage(page, shop, 'tillkit.js');
    const models = { mug: await stage.call('products/101'), parent: await stage.call('products/1000') };
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    const clock = async () =>
      (await devtools.send('Performance.getMetrics')).metrics.find((metric) => metric.name === 'TaskDuration')
        .value * 1000;

    /** The main thread's CPU time, from the action until its result has been painted. */
    async function time(action, argument) {
      const start = await clock();
      await page.evaluate(action, argument);
      const stuck = await page.evaluate(async () => {
        const stuck = await window.stage.settle(document.body);
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        return stuck;
      });
      expect(stuck).toBeUndefined();
      return (await clock()) - start;
    }

    async function measure(size) {
      const address = stage.newShop();
      stage.edit = enlarge(size, models);
      await page.evaluate((search) => history.replaceState(null, '', search), query?.(size) ?? '?');
      const empty = await heapOf(devtools);
      const load = await time(([shop, html]) => void window.stage.mount(shop, html), [address, html]);
      const heap = (await heapOf(devtools)) - empty;
      if (count) expect(await page.locator(count).count()).toBe(size);
      const changed = await time(change, address);
      await page.evaluate(async () => {
        document.querySelector('till-shop').remove();
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      });
      return { 'load (ms)': load, 'change (ms)': changed, 'heap (kB)': heap };
    }

    // Animations would count for as long as a busy machine keeps them on screen.
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await measure(sizes[0]);
    const rounds = [];
    while (rounds.length < ROUNDS) rounds.push([await measure(sizes[0]), await measure(sizes[1])]);
    for (const figure of Object.keys(rounds[0][0])) {
      const [usual, large] = [0, 1].map((at) => median(rounds.map((round) => round[at][figure])));
      console.log(
        `${sizes.join(' to ')} ${name}, ${figure}: ${usual.toFixed(0)} to ${large.toFixed(0)}, ${(large / usual).toFixed(1)} times`,
      );
    }
    expect(stage.errors).toEqual([]);
  });
}
