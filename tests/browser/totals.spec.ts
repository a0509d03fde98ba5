import { expect, test } from '../support/fixtures.ts';
import { add, cards, line, MINI_CART, openDrawer } from '../support/ui.ts';

/** Three of product 103 and a tote, with a tenth off and a fee. Read from WooCommerce's own cart page. */
const SHOWN = {
  usd: ['$24.00', '$3,703.50', '$3,727.50', '-$372.75', '$2.50', '$5.00', '$243.76', '$3,606.01'],
  jpy: ['¥24', '¥3,704', '¥3,728', '-¥373', '¥3', '¥5', '¥244', '¥3,607'],
  eur: ['24,00 €', '3.703,50 €', '3.727,50 €', '-372,75 €', '2,97 €', '10,71 €', '3.368,43 €', '537,81 €'],
};

const tidy = (texts: string[]) => texts.map((text) => text.replace(/\s+/g, ' ').trim());

for (const [money, expected] of Object.entries(SHOWN)) {
  test(`the drawer's amounts equal the shop's own cart page in ${money.toUpperCase()}`, async ({
    page,
    shop,
  }) => {
    await shop.set(page.context(), { money, extras: true });
    await page.goto(await shop.pageUrl(MINI_CART + cards(102, 103)));
    await add(page, 102);
    for (let times = 0; times < 3; times++) await add(page, 103);
    const cart = await openDrawer(page);
    await cart.getByText('Add a coupon').click();
    await cart.getByLabel('Coupon code').fill('SAVE10');
    await page.keyboard.press('Enter');
    await expect(cart.getByRole('button', { name: 'Remove coupon save10' })).toBeVisible();
    await expect(line(cart, 'Salt').getByRole('spinbutton')).toHaveValue('3');

    const included = (await cart.getByText('Includes').allTextContents()).map(
      (text) => /[\d.,]+\s€/.exec(text)![0],
    );
    expect(tidy([...(await cart.locator('[part=line-total], dd').allTextContents()), ...included])).toEqual(
      expected,
    );
    const total = await cart.locator('[part=total] dd').innerText();
    if (!shop.live) return;

    // The classic cart prints every amount that the drawer has; the block on the cart page folds some away.
    await page.goto(await shop.pageUrl('[woocommerce_cart]', { script: null }));
    const amounts = async (within) => tidy(await page.locator(`${within} .amount`).allTextContents());
    expect([
      ...(await amounts('td.product-subtotal')),
      ...(await amounts('.cart-subtotal')),
      ...(await amounts('.cart-discount')).map((amount) => `-${amount}`),
      ...(await amounts('.fee')),
      ...(await amounts('.shipping :is(:checked, [type=hidden]) + label')),
      ...(await amounts('.tax-rate')),
      ...(await amounts('.order-total')),
    ]).toEqual(expected);

    await page.goto(`${shop.url}/cart/`);
    await expect(
      page.locator('.wc-block-components-totals-footer-item .wc-block-components-totals-item__value').first(),
    ).toHaveText(total);
  });
}
