/** Shrunk sequences, each of which breaks a promise to the shopper if the named behaviour is missing. */
export const COUNTEREXAMPLES = {
  'a write whose connection broke is waited for, though its page has gone': {
    pace: [[5, 5, 5]],
    steps: [
      { do: 'add', tab: 1, wait: 2000 },
      { do: 'fault', fault: 'cut', on: 'write', time: 100 },
      { do: 'add', tab: 1, quantity: 2 },
      { do: 'add', times: 3, wait: 60 },
      { do: 'reload', tab: 1 },
    ],
  },
  'a failed read of an empty cart is tried again when the tab comes into view': {
    steps: [
      { do: 'fault', fault: 'hang', on: 'read' },
      { do: 'coupon', on: false },
    ],
  },
  'a lost reply is not settled against the cart of a token that another tab replaced': {
    session: 'token',
    pace: [[5, 5, 5]],
    steps: [
      { do: 'add', times: 2, wait: 200 },
      { do: 'fault', fault: 'cut', on: 'write', time: 100 },
      { do: 'expire' },
      { do: 'reload' },
      { do: 'add', tab: 1, wait: 500 },
      { do: 'order' },
    ],
  },
  "an order is priced for its own address, not for another tab's": {
    pace: [[5, 5, 5]],
    steps: [
      { do: 'add', wait: 200 },
      { do: 'address', tab: 1, index: 0, wait: 500 },
      { do: 'address', index: 2, wait: 500 },
      { do: 'order', tab: 1 },
      { do: 'order', wait: 5000 },
      { do: 'order', tab: 1 },
    ],
  },
  'an order empties the other tab, though the lines had changed just before it': {
    products: [109],
    pace: [[5, 5, 5]],
    steps: [
      { do: 'add', times: 2, wait: 200 },
      { do: 'fault', fault: 'drop-request', on: 'write' },
      { do: 'order', tab: 1, wait: 60 },
      { do: 'remove' },
      { do: 'add' },
      { do: 'address', tab: 1, index: 0 },
    ],
  },
  'a cart emptied by hand is not taken for an order': {
    pace: [[5, 5, 5]],
    steps: [
      { do: 'add' },
      { do: 'fault', fault: 'drop-request', on: 'order' },
      { do: 'order', tab: 1, wait: 200 },
      { do: 'remove' },
      { do: 'order' },
    ],
  },
  'an order that is found later does not take the same goods, added afresh, out of the cart': {
    plugin: true,
    steps: [
      { do: 'add', wait: 200 },
      { do: 'fault', fault: 'slow-reply', on: 'order', time: 2000 },
      { do: 'order', wait: 1000 },
      { do: 'close' },
      { do: 'add', tab: 1, wait: 5000 },
      { do: 'address', index: 0 },
    ],
  },
  'a lost request to order a cart that was just emptied is not announced as an order': {
    products: [109],
    pace: [
      [30, 30, 30],
      [5, 30, 5],
      [5, 150, 5],
      [150, 30, 30],
      [150, 150, 30],
    ],
    steps: [
      { do: 'expire', wait: 10 },
      { do: 'add' },
      { do: 'order', anyway: true, wait: 60 },
      { do: 'fault', fault: 'cut', on: 'order', time: 1000 },
      { do: 'add', tab: 1, times: 4, wait: 1000 },
      { do: 'add', tab: 1, times: 2 },
      { do: 'remove', wait: 200 },
      { do: 'quantity', tab: 1, quantity: 1, wait: 1000 },
    ],
  },
  'an addition that fills the cart after its page has gone shows on coming into view': {
    steps: [
      { do: 'add', wait: 1000 },
      { do: 'remove', wait: 1000 },
      { do: 'fault', fault: 'cut', on: 'add', time: 400 },
      { do: 'add', times: 2, wait: 60 },
      { do: 'reload' },
    ],
  },
  'an order is not called failed because the plugin was asked under an expired token': {
    session: 'token',
    plugin: true,
    pace: [[5, 5, 5]],
    steps: [
      { do: 'add', wait: 500 },
      { do: 'address', index: 0, wait: 2000 },
      { do: 'fault', fault: 'slow-reply', on: 'order', time: 40_000 },
      { do: 'order', wait: 2000 },
      { do: 'expire' },
    ],
  },
  'an order with nothing to ship is priced for its billing address, as the shop will tax it': {
    products: [109, 108],
    pace: [[5, 5, 5]],
    steps: [
      { do: 'fault', fault: 'cut', on: 'write', time: 100 },
      { do: 'add', tab: 1 },
      { do: 'order', tab: 1, wait: 200 },
      { do: 'fault', fault: 'hang', on: 'write' },
      { do: 'order' },
      { do: 'add', tab: 1, item: 1 },
      { do: 'coupon', on: false },
      { do: 'coupon', tab: 1, on: false, wait: 2000 },
      { do: 'address', index: 1 },
      { do: 'look' },
      { do: 'fault', fault: 'cut', on: 'write', time: 100 },
    ],
  },
};

/** What docs/faults.md says that Tillkit does not survive. */
export const LIMITS = {
  'a write that ends over 1.5 seconds after its connection broke is made, though it was called failed': {
    steps: [{ do: 'add', wait: 500 }, { do: 'fault', fault: 'cut', on: 'add', time: 5000 }, { do: 'add' }],
  },
  'a write that outlives its page and takes over 3 seconds overwrites the next': {
    steps: [
      { do: 'add', wait: 500 },
      { do: 'fault', fault: 'slow-shop', on: 'add', time: 8000 },
      { do: 'add', wait: 60 },
      { do: 'reload' },
      { do: 'add', item: 1 },
    ],
  },
};
