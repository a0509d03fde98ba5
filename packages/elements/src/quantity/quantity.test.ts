import { expect } from '@open-wc/testing';
import {
  all,
  control,
  eventually,
  find,
  focused,
  focusedName,
  press,
  rendered,
  shows,
  status,
  until,
} from '../testing/dom.ts';
import { advice, enter, record } from '../testing/page.ts';
import { freshShop } from '../testing/shop.ts';

async function setUp(product, attributes = '') {
  const shop = freshShop();
  const page = await shop.page(`<till-quantity product="${product}" ${attributes}></till-quantity>
    <till-add-to-cart product="${product}"></till-add-to-cart>`);
  await until(() => find(page, '[role="group"]').ariaLabel);
  const step = async (name) => {
    press(control(page, `${name} quantity`));
    await rendered();
  };
  return { shop, page, step, element: page.firstElementChild, input: find(page, 'input') };
}

describe('till-quantity', () => {
  it('steps within the limits and keeps focus at them', async () => {
    const { input, step } = await setUp(105);
    const changes = record('change');
    await step('Decrease');
    expect(input.value).to.equal('1');
    for (let count = 0; count < 4; count++) await step('Increase');
    expect(input.value).to.equal('3');
    expect(changes.length).to.equal(2);
    expect(focusedName()).to.equal('Increase quantity');
    expect(focused().ariaDisabled).to.equal('true');
  });

  it('moves by the step from the minimum, and tells a loose button', async () => {
    const { shop, page, step } = await setUp(113);
    await step('Increase');
    press(control(page, 'Add to cart'));
    expect(await shop.contents()).to.eql([[113, 12]]);
  });

  for (const [typed, value, noted] of [
    ['18', 18, false],
    ['13', 12, true],
    ['999', 48, true],
    ['0', 6, true],
    ['-6', 6, false],
    ['', 6, false],
  ]) {
    it(`turns a typed "${typed}" into ${value}`, async () => {
      const { element, input } = await setUp(113);
      await enter(input, typed);
      expect([input.value, element.value]).to.eql([String(value), value]);
      expect(status(element)).to.equal(noted ? `The nearest quantity available is ${value}.` : '');
    });
  }

  for (const [what, product] of [
    ['sold individually', 107],
    ['sold out', 104],
  ]) {
    it(`is fixed for a product that is ${what}`, async () => {
      const { input, step } = await setUp(product);
      await step('Increase');
      expect([input.value, input.readOnly]).to.eql(['1', true]);
    });
  }

  for (const product of [111, 112]) {
    it(`shows nothing for product ${product}, which cannot be added`, async () => {
      const element = await freshShop().mount(`<till-quantity product="${product}"></till-quantity>`);
      await eventually(() => expect(all(element, 'input').length).to.equal(0));
    });
  }

  it('leaves the button of another product alone', async () => {
    const shop = freshShop();
    const page = await shop.page(
      '<till-quantity product="101" value="3"></till-quantity><till-add-to-cart product="102"></till-add-to-cart>',
    );
    await until(() => find(page, 'input').value === '3');
    press(control(page, 'Add to cart'));
    expect(await shop.contents()).to.eql([[102, 1]]);
  });

  it('works with a button that names the same product in another way', async () => {
    const shop = freshShop();
    const page = await shop.page(
      '<till-quantity product="101" value="3"></till-quantity><till-add-to-cart product="enamel-mug"></till-add-to-cart>',
    );
    await until(() => find(page, 'input').value === '3');
    press(control(page, 'Add to cart'));
    await shows(page, 'Added');
    expect(await shop.contents()).to.eql([[101, 3]]);
  });

  for (const typed of [' 4 ', '“4”', '４']) {
    it(`reads value="${typed}"`, async () => {
      expect((await setUp(101, `value="${typed}"`)).input.value).to.equal('4');
    });
  }

  it('gives one console message for an unreadable value', async () => {
    expect((await setUp(101, 'value="two"')).input.value).to.equal('1');
    const messages = await advice();
    expect(messages).to.have.length(1);
    expect(messages[0]).to.include('<till-quantity> cannot read value="two"');
  });
});
