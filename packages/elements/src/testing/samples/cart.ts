export const UNREACHABLE = 'We could not reach the shop. Please try again.';

export const samples = {
  'till-add-to-cart': {
    attributes: 'product="111"',
    ready: 'Buy at our partner',
    failed: `Try again ${UNREACHABLE}`,
  },
  'till-cart': { ready: 'Enamel Mug', failed: `${UNREACHABLE} Try again`, grows: true },
  'till-cart-count': { ready: '2', failed: '–' },
  'till-cart-total': { attributes: 'amount="subtotal"', ready: '$24.00', failed: '–' },
  'till-free-shipping': { attributes: 'threshold="100"', ready: 'Add $76.00 more', failed: '' },
  'till-mini-cart': { ready: '2', failed: '' },
  'till-price': { attributes: 'product="102"', ready: '$24.00', failed: '' },
  'till-product-card': {
    attributes: 'product="101"',
    ready: 'Enamel Mug',
    failed: `Try again ${UNREACHABLE}`,
  },
  'till-quantity': {
    attributes: 'product="113"',
    ready: (element) => element.shadowRoot.querySelector('input')?.value === '6',
    failed: '',
  },
  'till-shop': { content: 'Welcome', ready: 'Welcome', wrapper: true },
};
