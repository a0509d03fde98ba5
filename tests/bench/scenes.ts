import { buttonBlocks, checkoutBlocks, gridBlocks, productBlocks } from './blocks.ts';

/** One side of a scene. Selectors reach into shadow roots, and each is matched within one root. */
export interface Side {
  /** Blocks or shortcodes. */
  html: string;
  /** The control that is pressed. */
  control: string;
  /** Other controls that must work before the scene does. */
  also?: string[];
  /** A choice to make before the press. */
  choice?: string;
  /** What the page shows once it has taken the shop's answer in: a selector, and text that it holds. */
  result?: [selector: string, text?: string];
  /** A button that opens the drawer, and the line that then shows. */
  drawer?: [button: string, line: string];
}

export interface Scene {
  title: string;
  /** Products that are in the cart beforehand. */
  cart?: number[];
  /** Whether the shop's cart shows that the press counted, once. */
  done(cart): boolean;
  theirs: Side;
  ours: Side;
}

const PACKETS = Array.from({ length: 24 }, (_, index) => 300 + index);
const EXPRESS = 'flat_rate:2';
/** A mug of 12.00, express shipping at 15.00, and 7.25% tax on both. */
const EXPRESS_TOTAL = '28.96';

const THEIR_BUTTON = {
  control: 'button.wc-block-components-product-button__button',
  result: ['button.wc-block-components-product-button__button', '1 in cart'],
} satisfies Partial<Side>;

/** Until it knows its product, our button only notes a press. That does not count as working. */
const OUR_BUTTON = {
  control: 'button[part=button][aria-description]:not([aria-description=""])',
  result: ['button[aria-description]:not(.busy) svg'],
} satisfies Partial<Side>;

/** An empty page, but for a button that changes its own text: the least time that any press can take. */
export const BARE: Side = {
  html: `<button id="bare">Press</button><script>bare.addEventListener('click', () => (bare.textContent = 'Done'))</script>`,
  control: '#bare',
};

const holdsOne = (id: number) => (cart) => cart.items_count === 1 && cart.items[0].id === id;

export async function scenesOf(request, shop): Promise<Record<string, Scene>> {
  /** The simulator has no shortcodes, so it gets the tags that they stand for. */
  const till = (name: string, attributes = '') =>
    shop.live
      ? `[till_${name.replaceAll('-', '_')} ${attributes}]`
      : `<till-${name} ${attributes}></till-${name}>`;
  const theirSize = '.wc-block-product-filter-chips__item[value=s]';
  const ourSize = 'fieldset:nth-of-type(2) label:first-of-type input';

  return {
    button: {
      title: 'Button and mini cart',
      done: holdsOne(101),
      theirs: {
        ...THEIR_BUTTON,
        html: buttonBlocks(101),
        drawer: ['.wc-block-mini-cart__button', '.wc-block-mini-cart__drawer .wc-block-cart-items__row'],
      },
      ours: {
        ...OUR_BUTTON,
        html: till('mini-cart') + till('add-to-cart', 'product="101"'),
        drawer: ['till-mini-cart .toggle', 'till-mini-cart [part=line]'],
      },
    },
    product: {
      title: 'Variable product',
      done: holdsOne(203),
      theirs: { ...THEIR_BUTTON, html: productBlocks(200), also: [theirSize], choice: theirSize },
      ours: { ...OUR_BUTTON, html: till('product', 'product="200"'), also: [ourSize], choice: ourSize },
    },
    grid: {
      title: 'Grid of 24 cards',
      done: holdsOne(PACKETS[0]),
      theirs: { ...THEIR_BUTTON, html: gridBlocks(PACKETS) },
      ours: { ...OUR_BUTTON, html: till('product-grid', `ids="${PACKETS.join()}" per-page="24"`) },
    },
    checkout: {
      title: 'Checkout',
      cart: [101],
      done: (cart) => cart.shipping_rates[0].shipping_rates.find((rate) => rate.selected).rate_id === EXPRESS,
      theirs: {
        html: shop.live ? await checkoutBlocks(request, shop.url) : '',
        control: `input[value="${EXPRESS}"]`,
        also: [
          'input[name=shipping_postcode]',
          'input[value=bacs]',
          '.wc-block-components-checkout-place-order-button',
        ],
        result: ['.wc-block-checkout', EXPRESS_TOTAL],
      },
      ours: {
        html: till('checkout'),
        control: '.till-rates label:nth-of-type(2) input',
        also: ['input[name=shipping_postcode]', 'input[value=bacs]', '.till-place'],
        result: ['till-checkout', EXPRESS_TOTAL],
      },
    },
  };
}
