import { expect } from '@open-wc/testing';
import '../index.ts';
import { alerts, all, control, eventually, find, focusedName, nameOf, part, parts } from '../testing/dom.ts';
import { press, reads, rendered, shows, status, text, until } from '../testing/dom.ts';
import { advice, afterTest } from '../testing/page.ts';
import { freshShop } from '../testing/shop.ts';

async function setUp(product, attributes = '', shop = freshShop()) {
  const form = await shop.mount(`<form><fieldset>
    <till-variation-selector product='${product}' ${attributes}></till-variation-selector>
    <till-price product='${product}'></till-price><till-add-to-cart product='${product}'></till-add-to-cart>
  </fieldset></form>`);
  const [selector, price] = form.firstElementChild.children;
  await until(() => part(selector, 'group'));
  await rendered();
  const radios = (filter = '') => all(selector, `input${filter}`);
  return {
    shop,
    form,
    selector,
    price,
    names: () => radios().map(nameOf),
    chosen: () => radios(':checked').map(nameOf),
    async choose(...labels) {
      for (const label of labels) {
        press(radios().find((radio) => nameOf(radio).split(' (')[0] === label));
        await rendered();
      }
    },
    async add() {
      press(control(form, 'Add to cart'));
      await rendered();
    },
  };
}

function visit(address) {
  const before = location.href;
  history.replaceState(null, '', address);
  afterTest(() => history.replaceState(null, '', before));
}

describe('till-variation-selector', () => {
  it('preselects the default, orders sizes and marks options before they are chosen', async () => {
    const { names, chosen, choose } = await setUp(200);
    expect(chosen()).to.eql(['Navy Blue']);
    expect(names()).to.eql(['Moss', 'Navy Blue', 'Red', 'S', 'M', 'L']);
    await choose('Red');
    await eventually(() =>
      expect(names().slice(3)).to.eql(['S', 'M (Sold out)', 'L (Changes your other choices)']),
    );
    await choose('Moss');
    expect(names()[3]).to.equal('S (Unavailable)');
  });

  it('says why a sold-out or unpriced choice cannot be added', async () => {
    const { choose, selector, form, price } = await setUp(200);
    await choose('Red', 'M');
    await eventually(() => expect(status(selector)).to.equal('Red, M is sold out.'));
    expect(control(form, 'Sold out').disabled).to.be.true;
    await choose('Moss', 'S');
    expect(status(selector)).to.equal('Moss, S is not available.');
    expect(control(form, 'Unavailable').disabled).to.be.true;
    expect(text(price)).not.to.match(/\d/);
  });

  it('names and focuses the missing choice, and adds nothing', async () => {
    const { add, choose, selector, shop } = await setUp(210);
    await choose('Red');
    await add();
    expect(alerts(selector)).to.equal('Choose an option for Size.');
    expect(focusedName()).to.equal('S');
    expect(await shop.contents()).to.eql([]);
  });

  it('previews the line with its options', async () => {
    const { add, choose, shop, price } = await setUp(210);
    await choose('Red', 'M');
    await reads(price, '$9.00');
    shop.hold();
    await add();
    expect(shop.cart.$state.get().lines[0].options.map(({ value }) => value)).to.eql(['Red', 'M']);
  });

  it("starts from a variation's id, and drops its price on another choice", async () => {
    const { chosen, choose, price, shop, add } = await setUp(1300);
    expect(chosen()).to.eql(['150 cm', '200 cm', 'Silk']);
    await reads(price, '$114.75');
    const release = shop.hold();
    await choose('Felt');
    expect(text(price)).to.match(/\$40\.00.+\$114\.75/);
    await add();
    release();
    await reads(price, '$114.50');
    expect(await shop.contents()).to.eql([[1299, 1]]);
  });

  for (const [link, expected] of [
    ['trail-tee/?attribute_pa_color=red&attribute_pa_size=nonsense', ['Red']],
    ['trail-tee/?attribute_pa_color=moss&amp;amp;attribute_pa_size=L', ['Moss', 'L']],
    ['trail-map/?attribute_paper-size=12%22+x+18%22&attribute_finish-frame=Matte', ['12" x 18"', 'Matte']],
    [
      'sharf/?attribute_pa_%25d1%2586%25d0%25b2%25d0%25b5%25d1%2582=синий&attribute_サイズ=小',
      ['Синий', '小'],
    ],
    ['bolt/?attribute_washers=0', ['0']],
  ]) {
    it(`starts from the address ${link}`, async () => {
      expect((await setUp(`/product/${link}`)).chosen()).to.eql(expected);
    });
  }

  it("takes no options from another product's page", async () => {
    visit('/product/trail-tee/?attribute_pa_color=red');
    expect((await setUp(200)).chosen()).to.eql(['Red']);
    expect((await setUp(210)).chosen()).to.eql([]);
  });

  it('announces the choice, and again with its price', async () => {
    const { choose, form, price } = await setUp(1000);
    await choose('60 cm', '160 cm');
    const seen = [];
    form.addEventListener('till-variation-change', ({ detail }) =>
      seen.push([detail.attributes.Fabric, detail.variationId, detail.variation?.price.amount]),
    );
    await choose('Cotton');
    await reads(price, '$44.00');
    expect(seen).to.eql([
      ['Cotton', 1017, undefined],
      ['Cotton', 1017, 4400],
    ]);
  });

  it('offers another try when the price does not arrive', async () => {
    const { choose, shop, selector, price } = await setUp(1000);
    const mend = shop.breakDown();
    await choose('60 cm', '160 cm', 'Cotton');
    await shows(selector, 'We could not reach the shop.');
    mend();
    press(control(selector, 'Try again'));
    await reads(price, '$44.00');
    expect(alerts(selector)).to.equal('');
  });

  it('is a form field that validates, resets and can be disabled', async () => {
    const { form, choose, chosen, selector } = await setUp(200);
    expect(form.checkValidity()).to.be.false;
    await choose('Red', 'S');
    expect(form.checkValidity()).to.be.true;
    expect(Object.fromEntries(new FormData(form))).to.eql({
      attribute_pa_color: 'red',
      attribute_pa_size: 's',
      product_id: '200',
      variation_id: '201',
    });
    await choose('M');
    await eventually(() => expect(form.checkValidity()).to.be.false);
    form.reset();
    await rendered();
    expect(chosen()).to.eql(['Navy Blue']);
    form.firstElementChild.disabled = true;
    await rendered();
    expect(all(selector, 'input:enabled')).to.have.length(0);
  });

  it('lets go of the product when removed, and keeps the choice for its return', async () => {
    const { form, choose, selector, price } = await setUp(240);
    await choose('1');
    await reads(price, '$1.10');
    selector.remove();
    await until(() => control(form, 'Choose options'));
    expect(text(price)).to.match(/\$1\.00.+\$2\.00/);
    form.append(selector);
    await reads(price, '$1.10');
  });

  it('shows each attribute as asked', async () => {
    const { selector, price, choose } = await setUp(200, 'display="“Color: Image; pa_size = dropdown”"');
    await eventually(() => expect(new Set(all(selector, 'img').map(({ src }) => src)).size).to.equal(3));
    Object.assign(find(selector, 'select'), { value: 'l' }).dispatchEvent(new Event('change'));
    await reads(price, '$25.00');
    await choose('Red');
    expect(find(selector, 'select').value).to.equal('');
    await expect(selector).to.be.accessible();
  });

  for (const attributes of ['swatches="Moss: rgb(1, 2, 3)"', 'style="--till-swatch-moss: #010203"']) {
    it(`turns to swatches once every colour is known, with ${attributes}`, async () => {
      expect(parts((await setUp(200)).selector, 'swatch')).to.have.length(0);
      const { selector } = await setUp(200, attributes);
      const fills = all(selector, 'path').map((path) => getComputedStyle(path).fill);
      expect(fills).to.eql(['rgb(1, 2, 3)', 'rgb(0, 0, 128)', 'rgb(255, 0, 0)']);
      await expect(selector).to.be.accessible();
    });
  }

  it('reports attributes that it cannot read, and works on', async () => {
    const { names } = await setUp(240, 'display="wheel" swatches="0: mossy"');
    expect(names()).to.eql(['0', '1', '10']);
    const [display, swatches] = await advice();
    expect(display).to.include('cannot read display="wheel"');
    expect(swatches).to.include('cannot read swatches="0: mossy"');
  });

  it('keeps markup in names as text', async () => {
    const shop = freshShop();
    shop.rewrite((reply) => reply.replaceAll('"name":"Moss"', '"name":"&lt;img src=x&gt;"'));
    const { selector } = await setUp(200, '', shop);
    expect(text(selector)).to.include('<img src=x>');
    expect(all(selector, 'img')).to.have.length(0);
  });

  it('shows nothing for a simple product, and leaves its form valid', async () => {
    const form = await freshShop().mount(
      '<form><till-variation-selector product="101"></till-variation-selector></form>',
    );
    await eventually(() => expect(form.offsetHeight).to.equal(0));
    expect(form.checkValidity()).to.be.true;
  });
});
