import { expect } from '@open-wc/testing';
import { all, control, eventually, parts, press, shows, text, until } from '../testing/dom.ts';
import { advice } from '../testing/page.ts';
import { freshShop } from '../testing/shop.ts';
import { pageNumbers } from './pager.ts';

const grid = (attributes, content = '') => `<till-product-grid ${attributes}>${content}</till-product-grid>`;
const lists = (element, names) => eventually(() => expect(parts(element, 'name').map(text)).to.eql(names));

describe('till-product-grid', () => {
  it('lists nothing, and says why, when a limit cannot be read', async () => {
    await shows(await freshShop().mount(grid('ids="101, mug"')), 'No products found');
    expect((await advice()).join()).to.include('product ids between commas');
  });

  it('takes each count up to its limit, and names the limit past it', async () => {
    const counts = (more) =>
      `columns="${8 + more}" per-page="${100 + more}" ids="${Array(100 + more).fill(101)}"`;
    await lists(await freshShop().mount(grid(counts(0))), ['Enamel Mug']);
    expect(await advice()).to.eql([]);
    await shows(await freshShop().mount(grid(counts(1))), 'No products found');
    expect((await advice()).join())
      .to.include('1 to 8')
      .and.include('1 to 100')
      .and.include('up to 100');
  });

  it('draws eight cards first, in a list that already has every cell, and then the rest', async () => {
    const placeholder = await freshShop().mount(grid('ids="101"'));
    const element = Object.assign(document.createElement('till-product-grid'), { perPage: 20 });
    const counts = new Set();
    placeholder.replaceWith(element);
    new MutationObserver(() => {
      if (parts(element, 'item').length)
        counts.add(
          [all(element, 'till-product-card'), parts(element, 'item')]
            .map(({ length }) => length)
            .join(' of '),
        );
    }).observe(element.shadowRoot, { childList: true, subtree: true });
    await until(() => parts(element, 'name').length === 20);
    expect([...counts]).to.eql(['8 of 20', '16 of 20', '20 of 20']);
  });

  it('follows its attributes, and passes quick-add on', async () => {
    const element = await freshShop().mount(grid('category="“Bags”" quick-add'));
    await lists(element, ['Canvas Tote']);
    expect(all(element, 'till-product-card[quick-add]')).to.have.length(1);
    Object.assign(element, { category: '', ids: [105, 101] });
    await lists(element, ['Oak Tray', 'Enamel Mug']);
  });

  it('takes related from the product around it', async () => {
    const element = await freshShop().mount(
      `<till-product product="enamel-mug">${grid('related')}</till-product>`,
    );
    await until(() => parts(element, 'name').length === 3);
    expect(text(element)).to.include('Salt & Pepper').and.not.include('Enamel Mug');
  });

  it('keeps one copy of the template for each product, in a clone too', async () => {
    const element = await freshShop().mount(
      grid('ids="102,101"', '<template><till-price></till-price></template>'),
    );
    await shows(element, '$12.00');
    const clone = element.cloneNode(true);
    clone.ids = '101,105';
    element.after(clone);
    await shows(clone, '$12.00 $45.00');
    expect([...clone.querySelectorAll('till-product')].map(({ product }) => product)).to.eql(['101', '105']);
  });

  it('tries again after a failure', async () => {
    const shop = freshShop();
    const mend = shop.breakDown();
    const element = await shop.mount(grid('ids="101"'));
    const retry = await until(() => control(element, 'Try again'));
    mend();
    press(retry);
    await lists(element, ['Enamel Mug']);
  });

  it('leaves gaps in a long row of pages', () => {
    expect(pageNumbers(1, 2)).to.eql([1, 2]);
    expect(pageNumbers(4, 20)).to.eql([1, 2, 3, 4, 5, 0, 20]);
    expect(pageNumbers(20, 20)).to.eql([1, 0, 19, 20]);
  });
});
