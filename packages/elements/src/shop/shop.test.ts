import { expect } from '@open-wc/testing';
import { reads } from '../testing/dom.ts';
import { advice, mount } from '../testing/page.ts';
import { freshShop } from '../testing/shop.ts';

const wrapped = (url) => mount(`<till-shop url="${url}"><till-price product="101"></till-price></till-shop>`);

describe('till-shop', () => {
  for (const form of ['https://HOST/', ' https://HOST/wp-json/ ', '“https://HOST”', 'HOST']) {
    it(`reads url="${form}"`, async () => {
      await reads(await wrapped(form.replace('HOST', new URL(freshShop().url).host)), '$12.00');
    });
  }

  it('gives one console message for an unreadable address', async () => {
    await wrapped('my shop');
    const messages = await advice();
    expect(messages).to.have.length(1);
    expect(messages[0]).to.include('<till-shop> cannot read url="my shop"');
  });

  it('takes its children along to a new address', async () => {
    const page = await wrapped(freshShop().url);
    await reads(page, '$12.00');
    page.firstElementChild.url = freshShop({ money: 'jpy' }).url;
    await reads(page, '¥12');
  });

  it('keeps the carts of nested shops apart', async () => {
    const [outer, inner] = [freshShop(), freshShop()];
    const count = '<till-cart-count></till-cart-count>';
    const page = await outer.page(`${count}<till-shop url="${inner.url}">${count}</till-shop>`);
    await inner.fill(101);
    await reads(page, '0 1');
  });
});
