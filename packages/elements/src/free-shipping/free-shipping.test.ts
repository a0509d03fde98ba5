import { expect } from '@open-wc/testing';
import { part, reads, shows, size, text } from '../testing/dom.ts';
import { advice } from '../testing/page.ts';
import { freshShop } from '../testing/shop.ts';

const bar = (shop, threshold) =>
  shop.mount(`<till-free-shipping threshold="${threshold}"></till-free-shipping>`);

describe('till-free-shipping', () => {
  it('follows the cart up to the threshold, and back under it with a coupon', async () => {
    const shop = freshShop();
    const element = await bar(shop, 48);
    await reads(element, 'Free shipping on orders from $48.00');
    await shop.fill(102);
    await reads(element, 'Add $24.00 more for free shipping');
    expect(part(element, 'bar').style.width).to.equal('50%');
    await shop.fill(102);
    await reads(element, 'Your order qualifies for free shipping');
    await shop.cart.applyCoupon('FIVEOFF');
    await reads(element, 'Add $5.00 more for free shipping');
  });

  it('shows nothing for a cart that needs no shipping', async () => {
    const shop = freshShop();
    await shop.fill(108);
    expect(size(await bar(shop, 50)).height).to.equal(0);
  });

  for (const typed of ['49.90', '49,90', ' $49.90 ', '“49,90 €”']) {
    it(`reads threshold="${typed}"`, async () => shows(await bar(freshShop(), typed), '$49.90'));
  }

  for (const typed of ['', 'fifty', '-5', '1,000']) {
    it(`gives one console message for threshold="${typed}"`, async () => {
      expect(text(await bar(freshShop(), typed))).to.equal('');
      const messages = await advice();
      expect(messages).to.have.length(1);
      expect(messages[0]).to.match(/till-free-shipping.*threshold/);
    });
  }
});
