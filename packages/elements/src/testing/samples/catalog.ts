import { UNREACHABLE } from './cart.ts';

export const samples = {
  'till-product-grid': {
    attributes: 'ids="102,101"',
    ready: 'Enamel Mug',
    failed: `${UNREACHABLE} Try again`,
  },
};
