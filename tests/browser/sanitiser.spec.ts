import { expect, test } from '../support/fixtures.ts';
import { editProducts, part, tag } from '../support/product-page.ts';

const LIBRARY = /\/purify[\w.-]*\.js/;

const withoutOwnSanitiser = (page) => page.addInitScript(() => delete Element.prototype.setHTML);

async function showDescription(page, shop, description) {
  await editProducts(page, () => ({ description }));
  await page.goto(await shop.pageUrl('<till-description product="101"></till-description>'));
  return page.locator('till-description .prose');
}

const KEPT = [
  ['<section><font color="red">Red</font> <x-note>note</x-note></section>', 'Red note'],
  ['<p onclick="x()" data-a="1" aria-label="b" title="T">A<!-- c --></p>', '<p title="T">A</p>'],
  ['<svg><text>No</text></svg><math><mi>No</mi></math><template>No</template><i>Yes</i>', '<i>Yes</i>'],
  ['<b>Yes</b><style>p{}</style><iframe>No</iframe><xmp><img></xmp>', '<b>Yes</b>'],
  ['<form><input name="childNodes"><input name="replaceWith"></form><u>Yes</u>', '<u>Yes</u>'],
  ['<p class="wp-block has-text-align-center">1 &lt; 2', '<p class="has-text-align-center">1 &lt; 2</p>'],
];

for (const isNative of [true, false]) {
  test.describe(isNative ? 'with the browser’s sanitiser' : 'with DOMPurify', () => {
    test.beforeEach(async ({ page }) => {
      const hasOwn = await page.evaluate(() => 'setHTML' in Element.prototype);
      test.skip(isNative && !hasOwn, 'This browser has no sanitiser of its own.');
      if (!isNative) await withoutOwnSanitiser(page);
    });

    test('markup from the shop or a reviewer never runs, and rich content stays', async ({ page, shop }) => {
      const run = 'window.ran=1';
      const markup = `<script>${run}</script><img src="/missing.png" onerror="${run}" srcset="data:image/png,x 1x">
    <a href="javascript:${run}">One</a><a href="mailto:a@shop.example">Two</a><a href="/care">Care</a>
    <img src="data:image/png,x"><svg onload="${run}"></svg><iframe srcdoc="<script>${run}</script>"></iframe>
    <form><input><button>Pay</button></form><style>*{display:none}</style><till-cart></till-cart>
    <div class="button" id="x" part="page" popover style="position:fixed;inset:0">Cover</div>
    <table><tr><th>Height</th><td>9 cm</td></tr></table>`;
      const name = `&lt;/script&gt;&lt;img src=x onerror=${run}&gt;`;
      await editProducts(page, () => ({
        name,
        description: markup,
        short_description: '',
        images: [{ src: `javascript:${run}` }],
      }));
      await page.route(/products\/reviews/, (route) =>
        route.fulfill({ json: [{ id: 1, reviewer: name, review: markup, rating: null }] }),
      );
      await page.goto(await shop.pageUrl(tag(101, 'json-ld')));

      await expect(part(page, 'title')).toHaveText(`</script><img src=x onerror=${run}>`);
      await expect(part(page, 'review')).toContainText('Cover');
      await expect(page.locator('till-description').getByRole('cell')).toHaveText('9 cm');
      const prose = page.locator('till-product .prose');
      await expect(
        prose.locator(
          'script,style,svg,iframe,form,input,button,till-cart,[style],[onerror],[id],[part],[popover],[srcset],.button',
        ),
      ).toHaveCount(0);
      expect(
        await prose.locator('[href],[src]').evaluateAll((all) => all.map((one) => one.href ?? one.src)),
      ).toEqual(['missing.png', 'care', 'care'].map((path) => `${shop.url}/${path}`));
      await expect(part(page, 'image')).toHaveCount(0);
      const data = page.locator('script[type="application/ld+json"]');
      expect(await data.textContent()).not.toContain('<');
      expect(await page.evaluate(() => window.ran)).toBeUndefined();
      await page.locator('till-product').evaluate((element) => element.remove());
      await expect(data).toHaveCount(0);
    });

    test('other tags give way to their text, and only this sanitiser is fetched', async ({ page, shop }) => {
      const fetched = [];
      page.on('request', (request) => LIBRARY.test(request.url()) && fetched.push(request.url()));
      const prose = await showDescription(page, shop, KEPT.map(([given]) => `<div>${given}</div>`).join(''));
      await expect
        .poll(() => prose.locator('> div').evaluateAll((all) => all.map((one) => one.innerHTML)))
        .toEqual(KEPT.map(([, kept]) => kept));
      expect(fetched).toHaveLength(isNative ? 0 : 1);
    });
  });
}

test('a description shows as plain text when DOMPurify does not arrive', async ({ page, shop }) => {
  await withoutOwnSanitiser(page);
  await page.route(LIBRARY, (route) => route.abort());
  const prose = await showDescription(page, shop, '<p>Holds <b>350 ml</b>.</p><p>&lt;i&gt;Safe</p>');
  await expect(prose.locator('p')).toBeVisible();
  await expect(prose).toHaveText('Holds 350 ml. <i>Safe');
  await expect(prose.locator('b, i')).toHaveCount(0);
});
