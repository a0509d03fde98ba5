import { expect } from '@open-wc/testing';
import { reads, text } from '../testing/dom.ts';
import { freshShop } from '../testing/shop.ts';

describe('till-cart-count', () => {
  it('shows 0 to a new visitor without a request', async () => {
    const shop = freshShop();
    expect(text(await shop.mount('<till-cart-count></till-cart-count>'))).to.equal('0');
    expect(shop.requests(/./)).to.eql([]);
  });

  it('counts at once, and goes back to its empty slot after a refusal', async () => {
    const shop = freshShop();
    const count = await shop.mount('<till-cart-count><i slot="empty">None</i></till-cart-count>');
    const release = shop.hold();
    shop.cart.add({ id: 104, quantity: 2 }).catch(() => undefined);
    await reads(count, '2');
    release();
    await reads(count, 'None');
  });
});
