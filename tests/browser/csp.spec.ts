import { readFileSync } from 'node:fs';
import { samples } from '../../packages/elements/src/testing/samples.ts';
import { pushed } from '../support/analytics.ts';
import { applyCoupon, CHECKOUT, fillCart, fillCheckout, placeOrder, settled } from '../support/checkout.ts';
import { expect, test } from '../support/fixtures.ts';
import { add, cards, drawer, line } from '../support/ui.ts';

const guide = readFileSync(new URL('../../docs/csp.md', import.meta.url), 'utf8');
const [own, nonced] = [...guide.matchAll(/```csp\n(.*?)```/gs)].map(([, text]) =>
  text.replaceAll('\n', ' ').trim(),
);

/** Gives a function that shows HTML on the shop's origin, with no theme, under the policy. */
async function underPolicy(page, shop, policy, script) {
  const faults = [];
  await page.exposeFunction('noteFault', (fault) => faults.push(fault));
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) =>
      window.noteFault(`${event.violatedDirective}: ${event.blockedURI} ${event.sample} ${event.sourceFile}`),
    ),
  );
  page.on('pageerror', (error) => faults.push(error.message));
  await page.route(`${shop.url}/tillkit/**`, async (route) => {
    const url = route.request().url().replace(`${shop.url}/tillkit`, shop.assets);
    await route.fulfill({ response: await route.fetch({ url }) });
  });
  const folder = `${shop.url}/tillkit`;
  const nonce = policy === own ? '' : 'nonce="RANDOM"';
  const scripts =
    script === 'tillkit.js'
      ? `<script ${nonce} type="module" src="${folder}/tillkit.js" data-shop="${shop.url}" data-plugin id="tillkit-js"></script>
         <script ${nonce} type="module" src="${folder}/analytics.js"></script>`
      : `<script ${nonce} src="${folder}/${script}" data-shop="${shop.url}" data-plugin id="tillkit-js" data-analytics></script>`;
  async function show(html) {
    const url = `${shop.url}/under-policy`;
    const body = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Policy</title>
      <link ${nonce} rel="stylesheet" href="${folder}/tillkit.css">${html}${scripts}`;
    const headers = { 'content-type': 'text/html', 'content-security-policy': policy };
    await page.route(url, (route) => route.fulfill({ body, headers }), { times: 1 });
    await page.goto(url);
  }
  return { show, faults };
}

for (const [name, policy] of Object.entries({ self: own, nonce: nonced })) {
  test(`the ${name} policy is enforced, and what breaks it is noticed`, async ({ page, shop }) => {
    const { show, faults } = await underPolicy(page, shop, policy, 'tillkit.js');
    await show('<p style="color:red">Red</p><script>window.ran = true</script>');
    await expect(page.evaluate(() => (document.body.innerHTML = '<b></b>'))).rejects.toThrow('TrustedHTML');
    await expect
      .poll(() => faults.map((fault) => fault.split(':')[0]).sort())
      .toEqual(['require-trusted-types-for', 'script-src-elem', 'style-src-attr']);
  });

  for (const script of ['tillkit.js', 'tillkit.all.js']) {
    test.describe(`${script} under the ${name} policy`, () => {
      test.beforeEach(({ context, shop }) => shop.set(context, { plugin: true }));

      test('shows every element', async ({ page, shop }) => {
        const { show, faults } = await underPolicy(page, shop, policy, script);
        await fillCart(shop, page, 101, 101);
        // Only the simulator has these samples' options and meta.
        const shown = Object.entries(samples)
          .filter(([tag]) => !shop.live || !/meta|option/.test(tag))
          .filter(([tag]) => tag !== 'till-grouped-products' || !shop.before('9.8'));
        await show(
          shown
            .map(
              ([tag, { attributes = '', content = '' }]) =>
                `<${tag} id="${tag}" ${attributes}>${content}</${tag}>`,
            )
            .join(''),
        );
        for (const [tag, { ready }] of shown) {
          const element = page.locator(`#${tag}`);
          if (typeof ready === 'string') await expect(element, tag).toContainText(ready);
          else await expect.poll(() => element.evaluate(ready).then(Boolean, () => false), tag).toBe(true);
        }
        await page.locator('#till-product-search input').fill('mug');
        await expect(page.locator('#till-product-search').getByRole('option').first()).toBeVisible();
        expect(faults).toEqual([]);
      });

      test('takes a shopper from a product to an order', async ({ page, shop }) => {
        const { show, faults } = await underPolicy(page, shop, policy, script);
        await page.route(/products.*slug=trail-tee/, async (route) => {
          const [product] = await (await route.fetch()).json();
          await route.fulfill({ json: [{ ...product, name: 'Trail Tee &eacute;t&eacute;' }] });
        });
        await show(`<till-mini-cart open-on-add layout="dropdown" free-shipping="100"></till-mini-cart>
          ${cards(101)}<till-product product="trail-tee" json-ld></till-product>`);
        await expect(page.getByRole('heading', { level: 1 })).toHaveText('Trail Tee été');
        expect(await page.locator('[type="application/ld+json"]').textContent()).toContain('Trail Tee été');
        await page.getByRole('radio', { name: /^Red/ }).check();
        await add(page, 101);
        await expect(line(drawer(page), 'Enamel Mug')).toBeVisible();

        await show(CHECKOUT);
        await settled(page);
        await applyCoupon(page, 'SAVE10');
        await fillCheckout(page);
        await placeOrder(shop, page);
        await expect(page.locator('till-order')).toContainText('Enamel Mug');
        await expect.poll(() => pushed(page, 'purchase')).toHaveLength(1);
        expect(faults).toEqual([]);
      });
    });
  }
}
