import { expect, test } from '../support/fixtures.ts';
import { report } from './report.ts';

const SIZES = { Width: 20, Drop: 15, Fabric: 12 };
const FIRST_ID = 100_000;

/** 3,000 of the 3,600 combinations. With `any`, every 30th variation takes any fabric. */
function largeProduct(any) {
  const attributes = Object.entries(SIZES).map(([name, length]) => ({
    name,
    has_variations: true,
    terms: Array.from({ length }, (_, at) => ({ id: 0, name: `${name} ${at}`, slug: `${name} ${at}` })),
  }));
  const variations = attributes
    .reduce(
      (rows, { name, terms }) =>
        rows.flatMap((row) => terms.map(({ slug }) => [...row, { name, value: slug }])),
      [[]],
    )
    .filter((_, at) => at % 7 !== 3)
    .slice(0, 3000)
    .map((row, at) => ({
      id: FIRST_ID + at,
      attributes: any && at % 30 === 0 ? row.with(2, { name: 'Fabric', value: null }) : row,
    }));
  return { attributes, variations };
}

/** Gives product 1000 those variations, every tenth sold out. */
async function enlarge(page, shop, any) {
  const read = async (id) =>
    (await page.request.get(`${shop.url}/wp-json/wc/store/v1/products/${id}`)).json();
  const [parent, model] = [{ ...(await read(1000)), ...largeProduct(any) }, await read(1001)];
  expect(parent.variations).toHaveLength(3000);
  const soldOut = parent.variations.filter((_, at) => at % 10 === 9).map(({ id }) => ({ id }));
  await page.route(/store\/v1\/products\?/, (route) => {
    const query = new URL(route.request().url()).searchParams;
    if (!query.has('type')) return route.fulfill({ json: [parent] });
    if (query.has('include'))
      return route.fulfill({ json: [{ ...model, id: Number(query.get('include')) }] });
    const end = Number(query.get('page')) * 100;
    return route.fulfill({ json: query.has('stock_status') ? soldOut.slice(end - 100, end) : [] });
  });
}

for (const [scene, any] of [
  ['A choice among 3,000 variations', false],
  ['The same, 100 of them with "Any"', true],
]) {
  test(scene, async ({ page, shop }) => {
    await enlarge(page, shop, any);
    const url = await shop.pageUrl(`<till-price product="1000"></till-price>
      <till-variation-selector product="1000" display="pills"></till-variation-selector>
      <till-add-to-cart product="1000"></till-add-to-cart>`);
    await page.goto(url, { waitUntil: 'networkidle' });

    const times = await page.locator('till-variation-selector').evaluate(async (selector) => {
      const groups = [...selector.shadowRoot.querySelectorAll('fieldset')];
      const times = [];
      for (let turn = 0; turn < 300; turn++) {
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        const others = groups[turn % 3].querySelectorAll('input:not(:checked)');
        const input = others[(turn * 7) % others.length];
        const start = performance.now();
        input.click();
        await Promise.all([...selector.parentNode.children].map((piece) => piece.updateComplete));
        selector.getBoundingClientRect();
        times.push(performance.now() - start);
        if (!input.parentNode.part.contains('chosen')) throw new Error('The choice was not rendered.');
      }
      return times;
    });
    report(page, scene, times);
  });
}
