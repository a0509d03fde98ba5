import { expect } from '@open-wc/testing';
import { alerts, control, eventually, parts, rendered, text, until } from '../testing/dom.ts';
import { advice, afterTest, enter } from '../testing/page.ts';
import { freshShop } from '../testing/shop.ts';

async function mount(attributes, shop = freshShop()) {
  const { href } = location;
  afterTest(() => history.replaceState(null, '', href));
  const filters = await shop.mount(
    `<till-product-filters ${attributes}></till-product-filters><till-product-grid per-page="1"></till-product-grid>`,
  );
  filters.shadowRoot.querySelector('.toggle')?.click();
  await rendered();
  return filters;
}

describe('till-product-filters', () => {
  it('offers the named facets in order, and reports an unknown one', async () => {
    const filters = await mount('facets="Price, pa_color, flavour"');
    await eventually(() => expect(parts(filters, 'legend').map(text)).to.eql(['Price', 'Color']));
    expect((await advice()).join()).to.include('facets names "flavour"');
  });

  it('keeps an unreadable price for mending', async () => {
    const filters = await mount('facets="price"');
    const input = await until(() => control(filters, 'Lowest price'));
    await enter(input, 'cheap');
    await until(() => alerts(filters).includes('in figures'));
    expect([input.value, location.search.includes('till')]).to.eql(['cheap', false]);
    await enter(input, '12,5');
    await until(() => control(filters, 'Remove filter: From $12.50'));
    expect(alerts(filters)).to.equal('');
  });

  it('reports a grid that is not there', async () => {
    await mount('for="nope"');
    expect((await advice()).join()).to.include('for="nope"');
  });
});
