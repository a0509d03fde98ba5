import { expect } from '@open-wc/testing';
import {
  alerts,
  all,
  control,
  eventually,
  focused,
  focusedName,
  part,
  parts,
  press,
  reads,
  rendered,
  shows,
  status,
  text,
  until,
} from '../testing/dom.ts';
import { advice, afterTest, enter, key, record } from '../testing/page.ts';
import { freshShop } from '../testing/shop.ts';

async function setUp(items, { attributes = '', ...options } = {}) {
  const shop = freshShop(options);
  await shop.fill(...items);
  const cart = await shop.mount(`<till-cart ${attributes}></till-cart>`);
  await shop.cart.refresh();
  await rendered();
  const click = async (name) => press(await until(() => control(cart, name)));
  const announces = (expected) => eventually(() => expect(status(cart)).to.include(expected));
  async function coupon(code) {
    if (!part(cart, 'coupon').open) await click('Add a coupon');
    await enter(await until(() => control(cart, 'Coupon code')), code);
  }
  return { shop, cart, click, announces, coupon };
}

const extras = {
  fees: [{ name: 'Gift wrap & card', amount: 2.5 }],
  itemData: { 101: [{ name: 'Engraving', value: 'For you & me' }] },
};

describe('till-cart', () => {
  describe('lines', () => {
    it('show picture, options, prices and stock', async () => {
      const { cart } = await setUp([{ id: 204, quantity: 2 }, 106]);
      const [tee, lamp] = parts(cart, 'line');
      expect(text(tee)).to.include('Trail Tee $36.00 $18.00 each $22.00 Color: Navy Blue Size: M');
      expect(all(tee, 'img[src]').length).to.equal(1);
      expect(text(lamp)).to.include('On backorder');
    });

    it('show item data, and offer no undo that would lose it', async () => {
      const { cart, click, announces } = await setUp([101], { extras });
      expect(text(cart)).to.include('Engraving: For you & me');
      await click('Remove Enamel Mug');
      await announces('Removed');
      expect(parts(cart, 'undo').length).to.equal(0);
      expect(cart.matches(':focus-within')).to.be.true;
    });

    it('merge ten presses on plus, and announce the result', async () => {
      const { shop, cart, click, announces } = await setUp([108]);
      const before = shop.requests(/^POST/).length;
      for (let count = 0; count < 10; count++) {
        await click('Increase quantity');
        await cart.updateComplete;
      }
      expect(text(part(cart, 'line-total'))).to.equal('$88.00');
      await announces('Field Guide (PDF): quantity 11. Total $94.38.');
      expect(shop.requests(/^POST/).length - before).to.be.at.most(2);
      expect(focusedName()).to.equal('Increase quantity');
    });

    it('obey the minimum, step and maximum', async () => {
      const { shop, cart, click } = await setUp([{ id: 113, quantity: 6 }]);
      await click('Decrease quantity');
      expect(await shop.contents()).to.eql([[113, 6]]);
      await click('Increase quantity');
      expect(await shop.contents()).to.eql([[113, 12]]);
      await enter(control(cart, 'Quantity of Tealights'), '100');
      expect(await shop.contents()).to.eql([[113, 48]]);
      expect(alerts(cart)).to.equal('The nearest quantity available is 48.');
    });

    it('roll back a refused quantity and say why', async () => {
      const { shop, cart, click } = await setUp([105]);
      shop.simulator.setStock(105, 1);
      await click('Increase quantity');
      await until(() => alerts(part(cart, 'line')));
      expect(control(cart, 'Quantity of Oak Tray').value).to.equal('1');
    });

    it('go when 0 is typed, and leave the next line its own quantity', async () => {
      const { shop, cart } = await setUp([101, 105]);
      await enter(control(cart, 'Quantity of Enamel Mug'), '0');
      expect(await shop.contents()).to.eql([[105, 1]]);
      expect(control(cart, 'Quantity of Oak Tray').value).to.equal('1');
      expect(focusedName()).to.equal('Undo');
    });

    it('keep focus on the same product when a line above goes', async () => {
      const { shop, cart } = await setUp([101, 105, 108]);
      control(cart, 'Remove Oak Tray').focus();
      await shop.cart.remove(shop.cart.$state.get().lines[0].key);
      await rendered();
      expect(focusedName()).to.equal('Remove Oak Tray');
    });

    it('keep focus in the cart when the focused line is removed elsewhere', async () => {
      const { shop, cart } = await setUp([101]);
      control(cart, 'Remove Enamel Mug').focus();
      await shop.cart.remove(shop.cart.$state.get().lines[0].key);
      await rendered();
      expect(cart.matches(':focus-within')).to.be.true;
    });
  });

  describe('remove and undo', () => {
    for (const [what, item] of [
      ['a simple product', { id: 101, quantity: 3 }],
      ['an "Any" variation', { id: 213, quantity: 2, attributes: { pa_color: 'moss', pa_size: 'm' } }],
      ['a variation with quote marks in its options', { id: 221, quantity: 1 }],
      ['a variation with non-Latin options', { id: 231, quantity: 1 }],
      ['a variation whose option is 0', { id: 241, quantity: 1 }],
    ]) {
      it(`restore ${what}`, async () => {
        const { shop, cart, click, announces } = await setUp([item]);
        const [removals, adds] = [record('till-cart-remove'), record('till-cart-add')];
        const before = text(part(cart, 'line'));
        const name = text(part(cart, 'line-name'));
        await click(`Remove ${name}`);
        await announces(`Removed ${name}.`);
        expect(await shop.contents()).to.eql([]);
        expect(focusedName()).to.equal('Undo');
        await key('Enter');
        await announces(`Added ${name}`);
        expect(text(part(cart, 'line'))).to.equal(before);
        expect(await shop.contents()).to.eql([[item.id, item.quantity]]);
        expect([removals.length, adds.length]).to.eql([1, 1]);
        expect(cart.matches(':focus-within')).to.be.true;
      });
    }

    it('work before the shop has answered', async () => {
      const { shop, click, announces } = await setUp([{ id: 101, quantity: 2 }]);
      const release = shop.hold();
      await click('Remove Enamel Mug');
      await click('Undo');
      release();
      await announces('Added');
      expect(await shop.contents()).to.eql([[101, 2]]);
    });

    it('bring the line back when the removal fails', async () => {
      const { shop, cart, click } = await setUp([101]);
      shop.simulator.failNext('drop-request', { match: /^POST/ });
      await click('Remove Enamel Mug');
      await eventually(() => expect(alerts(cart)).to.include('could not reach'));
      expect(parts(cart, 'line').length).to.equal(1);
      expect(cart.matches(':focus-within'), 'focus stays in the cart').to.be.true;
    });

    it('keep a failed undo on offer', async () => {
      const { shop, cart, click, announces } = await setUp([105]);
      await click('Remove Oak Tray');
      await announces('Removed');
      shop.simulator.setStock(105, 0);
      await click('Undo');
      await eventually(() => expect(alerts(cart)).to.include('sold out'));
      expect(parts(cart, 'undo').length).to.equal(1);
    });
  });

  describe('coupons', () => {
    it('are applied and removed', async () => {
      const { cart, click, announces, coupon } = await setUp([108]);
      await coupon(' FiveOff ');
      await announces('Coupon applied. Total $3.22.');
      expect(text(part(cart, 'totals'))).to.include('-$5.00');
      expect([focusedName(), focused().value]).to.eql(['Coupon code', '']);
      await click('Remove coupon fiveoff');
      await announces('Coupon removed. Total $8.58.');
      expect(focusedName()).to.equal('Add a coupon');
    });

    for (const [code, reason] of [
      ['NOPE', /know the code "nope"/],
      ['EXPIRED', /expired/],
      ['BIG100', /needs goods worth \$100\.00/],
    ]) {
      it(`say why ${code} is refused, and keep it for correcting`, async () => {
        const { cart, coupon } = await setUp([101]);
        await coupon(code);
        await eventually(() => expect(alerts(cart)).to.match(reason));
        expect(alerts(cart)).not.to.match(/&\w+;|</);
        expect([focused().value, focused().ariaInvalid]).to.eql([code, 'true']);
      });
    }
  });

  it('breaks the total down into fees and tax', async () => {
    const { cart } = await setUp([108], { extras });
    expect(parts(cart, 'totals-row').map(text)).to.eql([
      'Subtotal $8.00',
      'Gift wrap & card $2.50',
      'CA Tax $0.58',
      'Total $11.08',
    ]);
  });

  it('notes tax that is included in prices', async () => {
    const { cart } = await setUp([108], { money: 'eur' });
    expect(text(part(cart, 'footer'))).to.include('Total 8,00 € Includes 1,28 € VAT');
  });

  it('shows the problems that the shop finds', async () => {
    const { shop, cart } = await setUp([105]);
    shop.simulator.setStock(105, 0);
    await shop.cart.refresh();
    await eventually(() => expect(alerts(cart)).to.match(/Sold out.*Oak Tray/));
  });

  it('adds a cross-sell, and stops suggesting it', async () => {
    const { shop, cart, click, announces } = await setUp([101]);
    expect(text(part(cart, 'cross-sell'))).to.equal('Canvas Tote $24.00 Add');
    await click('Add Canvas Tote');
    await announces('Added Canvas Tote');
    expect(await shop.contents()).to.eql([
      [101, 1],
      [102, 1],
    ]);
    expect(parts(cart, 'cross-sell').length).to.equal(0);
    expect(cart.matches(':focus-within')).to.be.true;
  });

  it('has an empty state that needs no request', async () => {
    const shop = freshShop();
    const cart = await shop.mount('<till-cart continue-url=" /shop/ "></till-cart>');
    expect(text(cart)).to.include('Your cart is empty');
    expect(control(cart, 'Continue shopping').pathname).to.equal('/shop/');
    expect(shop.requests(/./)).to.eql([]);
    cart.innerHTML = '<p slot="empty">Nothing yet</p>';
    await reads(cart, 'Nothing yet');
  });

  it('loads on "Try again" and keeps focus', async () => {
    const shop = freshShop({ returning: true });
    const mend = shop.breakDown();
    const cart = await shop.mount('<till-cart></till-cart>');
    const retry = await until(() => control(cart, 'Try again'));
    mend();
    press(retry);
    await shows(cart, 'Your cart is empty');
    expect(cart.matches(':focus-within'), 'focus stays in the cart').to.be.true;
  });

  describe('checkout', () => {
    async function changeAndLeave(stock) {
      const { shop, cart, click } = await setUp([105]);
      const { open } = window;
      const visits = [];
      window.open = (url) => visits.push({ url, pending: shop.cart.$state.get().pending });
      afterTest(() => (window.open = open));
      shop.simulator.setStock(105, stock);
      await click('Increase quantity');
      await click('Checkout');
      return { shop, cart, visits };
    }

    it('waits for a change that is under way', async () => {
      const { shop, visits } = await changeAndLeave(3);
      const { url, pending } = await until(() => visits[0]);
      expect(url).to.include(`${shop.url}/checkout/`);
      expect(pending).to.be.false;
      expect(await shop.contents()).to.eql([[105, 2]]);
    });

    it('stays to show a change that was refused', async () => {
      const { cart, visits } = await changeAndLeave(1);
      await until(() => alerts(cart) && part(cart, 'checkout').ariaDisabled === 'false');
      expect(visits).to.eql([]);
    });
  });

  it('shows progress toward free shipping', async () => {
    await shows((await setUp([101], { attributes: 'free-shipping="$50"' })).cart, 'Add $38.00 more');
  });

  for (const [name, typed] of [
    ['checkout-url', 'javascript:void 0'],
    ['free-shipping', 'lots'],
  ]) {
    it(`names itself in one console message for ${name}="${typed}"`, async () => {
      await setUp([101], { attributes: `${name}="${typed}"` });
      const messages = await advice();
      expect(messages).to.have.length(1);
      expect(messages[0]).to.include(`<till-cart> cannot read ${name}="${typed}"`);
    });
  }
});
