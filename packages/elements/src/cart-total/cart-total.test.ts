import { expect } from '@open-wc/testing';
import { reads } from '../testing/dom.ts';
import { advice } from '../testing/page.ts';
import { freshShop } from '../testing/shop.ts';

describe('till-cart-total', () => {
  it('shows zero in the format of the shop without a cart request', async () => {
    const shop = freshShop({ money: 'eur' });
    await reads(await shop.mount('<till-cart-total></till-cart-total>'), '0,00 €');
    expect(shop.requests(/cart/)).to.eql([]);
  });

  for (const [typed, expected, messages] of [
    ['', '$8.58', 0],
    [' SubTotal ', '$8.00', 0],
    ['sum', '$8.58', 1],
  ]) {
    it(`shows ${expected} for amount="${typed}"`, async () => {
      const shop = freshShop();
      const total = await shop.mount(`<till-cart-total amount="${typed}"></till-cart-total>`);
      await shop.fill(108);
      await reads(total, expected);
      expect(await advice()).to.have.length(messages);
    });
  }

  it('has a slot for an empty cart', async () => {
    await reads(
      await freshShop().mount('<till-cart-total><i slot="empty">None</i></till-cart-total>'),
      'None',
    );
  });
});
