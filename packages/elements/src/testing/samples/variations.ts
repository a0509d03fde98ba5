export const samples = {
  'till-variation-selector': { attributes: 'product="240"', ready: 'Washers', failed: '' },
};
