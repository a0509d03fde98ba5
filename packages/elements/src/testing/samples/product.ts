import { UNREACHABLE } from './cart.ts';

export const samples = {
  'till-description': { attributes: 'product="101" short', ready: 'Holds 350 ml', failed: '' },
  'till-gallery': {
    attributes: 'product="101"',
    ready: (element) => element.shadowRoot.querySelector('img'),
    failed: '',
  },
  'till-grouped-products': { attributes: 'product="112"', ready: '$45.00', failed: '', grows: true },
  'till-product': {
    attributes: 'product="101"',
    ready: '5 stars.',
    failed: `${UNREACHABLE} Try again`,
    grows: true,
  },
  'till-rating': { attributes: 'product="101"', ready: '2 reviews', failed: '' },
  'till-reviews': { attributes: 'product="101"', ready: '5 stars.', failed: '', grows: true },
  'till-stock': { attributes: 'product="205"', ready: 'Only 2 left', failed: '' },
  'till-title': { attributes: 'product="101"', ready: 'Enamel Mug', failed: '' },
};
