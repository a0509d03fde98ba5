import { PAGES, read } from '../docs/pages.ts';
import { fillCart } from '../support/checkout.ts';
import { expect, test } from '../support/fixtures.ts';
import { errors } from '../support/ui.ts';

test.skip(!!process.env.WOO_URL, 'The snippets name the simulator’s options and meta.');

const GLOBAL = /^(id|class|style|slot|lang|dir|hidden|(data|aria)-.+)$/;

function attributesByTag() {
  const { modules } = JSON.parse(read('packages/elements/dist/custom-elements.json'));
  const elements = modules.flatMap((module) => module.declarations).filter(({ tagName }) => tagName);
  return new Map(
    elements.map(({ tagName, attributes = [] }) => [tagName, attributes.map(({ name }) => name)]),
  );
}

/** Runs in the page: the `till-*` tags as they are written, those in templates too. */
function tagsIn(html) {
  const { body } = new DOMParser().parseFromString(html.replace(/<\/?template>/g, ''), 'text/html');
  return [...body.querySelectorAll('*')]
    .filter(({ localName }) => localName.startsWith('till-'))
    .map((element) => [element.localName, element.getAttributeNames()]);
}

for (const path of PAGES) {
  const snippets = [...read(path).matchAll(/^ *```html\n(.*?)^ *```/gms)].map(([, html]) => html);
  for (const [index, snippet] of snippets.entries()) {
    // Block comments and shortcodes need WordPress, and the plugin's tests run them.
    if (!/<till-|\/tillkit\//.test(snippet)) continue;

    test(`${path}, snippet ${index + 1}`, async ({ page, context, shop }) => {
      const faults = await errors(page);
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (message) => {
        if (['warning', 'error'].includes(message.type())) faults.push(message.text());
      });
      await shop.set(context, { plugin: true });
      await fillCart(shop, page, 101);
      const html = snippet
        .replaceAll('"/tillkit/', `"${shop.assets}/`)
        .replaceAll('https://shop.example', shop.url)
        .replaceAll('{post_id}', '101');
      const script = /\/tillkit(\.all)?\.js/.test(html) ? null : 'tillkit.js';
      // A script tag alone shows nothing, so it gets a tag to prove itself on.
      const proof = html.includes('<till-') ? '' : '<till-price product="101"></till-price>';
      await page.goto(await shop.pageUrl(html + proof, { script }));

      const known = attributesByTag();
      for (const [tag, attributes] of await page.evaluate(tagsIn, html + proof)) {
        expect([...known.keys()]).toContain(tag);
        const unknown = attributes.filter((name) => !GLOBAL.test(name) && !known.get(tag).includes(name));
        expect(unknown, `attributes of ${tag}`).toEqual([]);
        await page.waitForFunction((name) => customElements.get(name), tag);
      }
      await page.waitForLoadState('networkidle');
      await expect(page.locator('.skeleton:visible, [aria-busy=true]:visible, :not(:defined)')).toHaveCount(
        0,
      );
      await expect(page.getByRole('alert').filter({ hasText: /\S/ })).toHaveCount(0);
      expect(faults).toEqual([]);
    });
  }
}
