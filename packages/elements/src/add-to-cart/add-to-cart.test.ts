import { expect } from '@open-wc/testing';
import {
  alerts,
  control,
  eventually,
  focusedName,
  part,
  press,
  reads,
  shows,
  status,
  text,
  until,
} from '../testing/dom.ts';
import { key, record } from '../testing/page.ts';
import { freshShop } from '../testing/shop.ts';

async function setUp(product = 101) {
  const shop = freshShop();
  const element = await shop.mount(`<till-add-to-cart product="${product}"></till-add-to-cart>`);
  await until(() => part(element, 'button').getAttribute('aria-description'));
  return { shop, element, button: part(element, 'button') };
}

describe('till-add-to-cart', () => {
  it('adds from the keyboard, announces it, fires events and keeps focus', async () => {
    const { shop, element, button } = await setUp();
    const [adds, changes] = [record('till-cart-add'), record('till-cart-change')];
    button.focus();
    await key('Enter');
    await eventually(() => expect(status(element)).to.equal('Added Enamel Mug to your cart.'));
    expect(await shop.contents()).to.eql([[101, 1]]);
    expect(adds.map(({ source, detail }) => [source.localName, detail.line.id, detail.quantity])).to.eql([
      ['till-add-to-cart', 101, 1],
    ]);
    expect(changes.map(({ detail }) => detail.cart.count)).to.eql([1]);
    expect(focusedName()).to.equal('Add to cart');
  });

  for (const [what, product, quantity] of [
    ['a variation', 201, 1],
    ['the minimum quantity', 113, 6],
  ]) {
    it(`adds ${what}`, async () => {
      const { shop, button } = await setUp(product);
      press(button);
      expect(await shop.contents()).to.eql([[product, quantity]]);
    });
  }

  it('counts every rapid press', async () => {
    const { shop, button } = await setUp();
    for (let count = 0; count < 4; count++) press(button);
    expect(await shop.contents()).to.eql([[101, 4]]);
  });

  for (const [product, outcome, contents] of [
    [101, 'Added', [[101, 1]]],
    [104, 'Sold out', []],
    [200, 'Choose options', []],
  ]) {
    it(`answers a press while product ${product} is loading with "${outcome}"`, async () => {
      const shop = freshShop();
      const release = shop.hold();
      const element = await shop.mount(`<till-add-to-cart product="${product}"></till-add-to-cart>`);
      press(control(element, 'Add to cart'));
      release();
      await shows(element, outcome);
      expect(await shop.contents()).to.eql(contents);
    });
  }

  it('shows a refusal, rolls back, and clears the message on the next success', async () => {
    const { shop, element, button } = await setUp(105);
    const [adds, errors] = [record('till-cart-add'), record('till-error')];
    shop.simulator.setStock(105, 0);
    press(button);
    await eventually(() => expect(alerts(element)).to.match(/Oak Tray.*sold out/));
    expect([adds.length, errors.length]).to.eql([0, 1]);
    expect(await shop.contents()).to.eql([]);
    shop.simulator.setStock(105, 3);
    press(button);
    await shows(element, 'Added');
    expect(alerts(element)).to.equal('');
  });

  it('adds once when the reply is lost', async () => {
    const { shop, element, button } = await setUp();
    shop.simulator.failNext('drop-reply', { match: /^POST/ });
    press(button);
    await shows(element, 'Added');
    expect(await shop.contents()).to.eql([[101, 1]]);
  });

  it('still fires its event when removed before the shop answers', async () => {
    const { element, button } = await setUp();
    const adds = record('till-cart-add');
    press(button);
    element.remove();
    await eventually(() => expect(adds.length).to.equal(1));
  });

  it('takes a label from its content', async () => {
    const element = await freshShop().mount('<till-add-to-cart product="101">Buy now</till-add-to-cart>');
    expect(text(element)).to.equal('Buy now');
    element.textContent = '';
    await reads(element, 'Add to cart');
  });

  it('drops the refusal of one product when given another', async () => {
    const { shop, element, button } = await setUp(105);
    shop.simulator.setStock(105, 0);
    press(button);
    await until(() => alerts(element));
    element.product = 101;
    await until(() => part(element, 'button').getAttribute('aria-description') === 'Enamel Mug');
    expect(alerts(element)).to.equal('');
  });
});
