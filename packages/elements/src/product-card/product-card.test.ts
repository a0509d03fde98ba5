import { expect } from '@open-wc/testing';
import {
  alerts,
  all,
  control,
  nameOf,
  part,
  parts,
  press,
  reads,
  rendered,
  shows,
  size,
  text,
  until,
} from '../testing/dom.ts';
import { advice, record } from '../testing/page.ts';
import { freshShop } from '../testing/shop.ts';

async function card(product, shop = freshShop()) {
  const element = await shop.mount(`<till-product-card product="${product}"></till-product-card>`);
  await until(() => part(element, 'name'));
  await rendered();
  return element;
}

describe('till-product-card', () => {
  it('shows a linked name, a price and a lazy, responsive picture', async () => {
    const shop = freshShop();
    const element = await card(101, shop);
    expect(control(element, 'Enamel Mug').href).to.equal(`${shop.url}/product/enamel-mug/`);
    expect(text(part(element, 'price'))).to.equal('$12.00');
    const { srcset, sizes, loading } = part(element, 'image');
    expect(srcset).to.match(/ \d+w, .* \d+w/);
    expect(sizes).not.to.equal('');
    expect(loading).to.equal('lazy');
    expect(parts(element, 'badge').length).to.equal(0);
  });

  for (const [what, product, expected] of [
    ['a sale', 102, 'Sale Canvas Tote Now $24.00 Was $30.00 Add to cart'],
    ['a sold-out product', 104, 'Sold out Wool Blanket $89.00 Sold out'],
    ['a product on backorder', 106, 'Brass Lamp $120.00 Add to cart'],
    ['a free product', 109, 'Free Sticker Download $0.00 Add to cart'],
    ['a product with no price', 110, 'Bespoke Table Price on request Unavailable'],
    ['a range', 210, 'Camp Socks $9.00 – $11.00 Choose options'],
    ['punctuation', 103, 'Salt & Pepper “Duo” – Chef’s Set $1,234.50 Add to cart'],
  ]) {
    it(`shows ${what}`, async () => expect(text(await card(product))).to.equal(expected));
  }

  it('shows a rating only where there are reviews', async () => {
    expect(nameOf(part(await card(101), 'rating'))).to.equal('Rated 4.5 out of 5 in 2 reviews');
    expect(parts(await card(102), 'rating').length).to.equal(0);
  });

  for (const [what, product, label, href] of [
    ['an external', 111, 'Buy at our partner', 'https://partner.example/kettle'],
    ['a variable', 200, 'Choose options', '/product/trail-tee/'],
    ['a grouped', 112, 'Choose options', '/product/picnic-set/'],
  ]) {
    it(`links ${what} product`, async () => {
      const shop = freshShop();
      expect(control(await card(product, shop), label).href).to.equal(new URL(href, shop.url).href);
    });
  }

  for (const typed of [
    ' 101 ',
    '“101”',
    '#101',
    'Enamel-Mug',
    'SKU: enamel-mug',
    '/product/enamel-mug/?a=b',
  ]) {
    it(`reads product="${typed}"`, async () => {
      expect(text(await card(typed))).to.include('Enamel Mug');
      expect(await advice()).to.eql([]);
    });
  }

  it('keeps markup in a name as text', async () => {
    const shop = freshShop();
    shop.rewrite((json) => json.replaceAll('Enamel Mug', '&lt;img src=x&gt; Mug'));
    const name = part(await card(101, shop), 'name');
    expect(text(name)).to.equal('<img src=x> Mug');
    expect(all(name, 'img').length).to.equal(0);
  });

  it('drops javascript: addresses', async () => {
    const shop = freshShop();
    shop.rewrite((json) => json.replace(/"(permalink|url|src)":"[^"]*"/g, '"$1":"javascript:void 0"'));
    for (const product of [101, 111, 200]) {
      const addresses = all(await card(product, shop), '[href], [src]').map(({ href, src }) => href ?? src);
      expect(addresses).to.eql([]);
    }
  });

  it('says that an unknown product is not available, with one error and one console message', async () => {
    const errors = record('till-error');
    const element = await freshShop().mount('<till-product-card product="99999"></till-product-card>');
    await shows(element, 'This product is not available.');
    expect(errors.map(({ detail }) => detail.error.code)).to.eql(['not-found']);
    expect(await advice()).to.have.length(1);
  });

  it('shows its fallback for an unknown product, and only then', async () => {
    const element = await freshShop().mount(
      '<till-product-card product="101"><p slot="fallback">Gone</p></till-product-card>',
    );
    await shows(element, 'Enamel Mug');
    expect(text(element)).not.to.include('Gone');
    element.setAttribute('product', 'no-such-thing');
    await reads(element, 'Gone');
  });

  for (const [what, attribute, message] of [
    ['unreadable', 'product="101, 102"', '<till-product-card> cannot read product="101, 102". Use an id'],
    ['missing', '', '<till-product-card> has no product'],
  ]) {
    it(`gives one console message when product is ${what}`, async () => {
      await freshShop().mount(`<till-product-card ${attribute}></till-product-card>`);
      const messages = await advice();
      expect(messages).to.have.length(1);
      expect(messages[0]).to.include(message);
    });
  }

  for (const width of [160, 300]) {
    it(`keeps its height through loading at ${width}px, whatever the product`, async () => {
      const shop = freshShop();
      const release = shop.hold();
      const ids = [101, 102, 103, 104, 110, 111, 112, 200, 99999];
      const page = await shop.page(
        ids
          .map((id) => `<till-product-card style="width: ${width}px" product="${id}"></till-product-card>`)
          .join(''),
      );
      const heights = () =>
        Object.fromEntries(
          [...page.children].map((child, index) => [ids[index], Math.round(size(child).height)]),
        );
      const before = heights();
      release();
      await shows(page, 'Trail Tee');
      expect(heights()).to.eql(before);
      expect(shop.requests(/./).map(({ path }) => path)).not.to.include('/wc/store/v1/cart');
    });
  }

  it('shares one request with its neighbours', async () => {
    const shop = freshShop();
    const page = await shop.page(
      [101, 102, 105].map((id) => `<till-product-card product="${id}"></till-product-card>`).join(''),
    );
    await shows(page, 'Oak Tray');
    expect(shop.requests(/./)).to.have.length(1);
  });

  it('adds the quantity of a stepper placed inside it', async () => {
    const shop = freshShop();
    const element = await shop.mount(
      '<till-product-card product="101"><till-quantity value="3"></till-quantity></till-product-card>',
    );
    await shows(element, 'Enamel Mug');
    press(control(element, 'Add to cart'));
    expect(await shop.contents()).to.eql([[101, 3]]);
  });

  it('loads on "Try again" after a failure', async () => {
    const shop = freshShop();
    const mend = shop.breakDown();
    const element = await shop.mount('<till-product-card product="101"></till-product-card>');
    const retry = await until(() => control(element, 'Try again'));
    mend();
    press(retry);
    await shows(element, 'Enamel Mug');
    expect(alerts(element)).to.equal('');
    expect(element.matches(':focus-within'), 'focus stays in the card').to.be.true;
  });
});
