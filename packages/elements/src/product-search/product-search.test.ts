import { expect } from '@open-wc/testing';
import { all, eventually, find, part, rendered, status, text, until } from '../testing/dom.ts';
import { freshShop } from '../testing/shop.ts';

async function type(element, value, init = {}) {
  const input = part(element, 'input');
  input.value = value;
  input.dispatchEvent(new InputEvent('input', init));
  await rendered();
  return input;
}

const mount = (shop = freshShop()) => shop.mount('<till-product-search></till-product-search>');

describe('till-product-search', () => {
  it('suggests accessibly, and shows markup as text', async () => {
    const shop = freshShop();
    shop.rewrite((body) => body.replaceAll('Enamel Mug', '&lt;b&gt;Mug'));
    const element = await mount(shop);
    await type(element, 'mug');
    await eventually(() =>
      expect(all(element, '[role=option]').map(text)).to.eql(['<b>Mug $12.00', 'See 1 result']),
    );
    await expect(element).to.be.accessible();
  });

  it('waits for an input method, and leaves its keys alone', async () => {
    const element = await mount();
    const input = await type(element, 'まぐ', { isComposing: true, data: 'まぐ' });
    const enter = new KeyboardEvent('keydown', { key: 'Enter', isComposing: true, cancelable: true });
    input.dispatchEvent(enter);
    expect([enter.defaultPrevented, find(element, '.panel')]).to.eql([false, undefined]);
    input.dispatchEvent(new CompositionEvent('compositionend'));
    await until(() => status(element) === 'Nothing found for “まぐ”');
  });

  it('says when the shop cannot be reached', async () => {
    const shop = freshShop();
    shop.breakDown();
    const element = await mount(shop);
    await type(element, 'mug');
    await until(() => status(element).includes('could not reach'));
  });
});
