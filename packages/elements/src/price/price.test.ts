import { expect } from '@open-wc/testing';
import { eventually, reads, text } from '../testing/dom.ts';
import { freshShop } from '../testing/shop.ts';

describe('till-price', () => {
  for (const [money, product, expected] of [
    ['usd', 103, /^\$1,234\.50$/],
    ['usd', 204, /^Now \$18\.00 Was \$22\.00$/],
    ['usd', 200, /^\$18\.00 – \$25\.00$/],
    ['jpy', 101, /^¥12$/],
    ['eur', 103, /^1\.234,50 €$/],
    ['kwd', 101, /12\.000/],
  ]) {
    it(`writes product ${product} in ${money}`, async () => {
      const price = await freshShop({ money }).mount(`<till-price product="${product}"></till-price>`);
      await eventually(() => expect(text(price)).to.match(expected));
    });
  }

  it('has slots for no price and no product', async () => {
    const price = await freshShop().mount(
      '<till-price product="110"><i slot="empty">Ask</i><i slot="fallback">Gone</i></till-price>',
    );
    await reads(price, 'Ask');
    price.product = 99999;
    await reads(price, 'Gone');
    price.product = 101;
    await reads(price, '$12.00');
  });
});
