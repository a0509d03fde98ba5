export const samples = {
  // It loads nothing until it is given an order, so its own tests cover waiting and failure.
  'till-order': { ready: 'There is no order to show.', wrapper: true },
};
