import { UNREACHABLE } from './cart.ts';

export const samples = {
  'till-product-filters': {
    // It needs a grid. One inside it travels with it when the suite moves or clones it.
    content: '<till-product-grid category="kitchen" hidden></till-product-grid>',
    ready: (element) => element.shadowRoot.querySelector('[type=checkbox]'),
    failed: `Filters ${UNREACHABLE} Try again`,
    grows: true,
  },
  'till-product-grid': {
    attributes: 'ids="102,101"',
    ready: 'Enamel Mug',
    failed: `${UNREACHABLE} Try again`,
  },
  // It loads nothing until someone types, so its own tests cover waiting and failure.
  'till-product-search': { ready: (element) => element.shadowRoot.querySelector('input'), wrapper: true },
};
