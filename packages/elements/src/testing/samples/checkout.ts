import { UNREACHABLE } from './cart.ts';

export const samples = {
  'till-checkout': { ready: 'Place order', failed: `${UNREACHABLE} Try again`, grows: true },
};
