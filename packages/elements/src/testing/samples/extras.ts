const shop = { plugin: true };

export const samples = {
  'till-meta': { attributes: 'product="101" key="material"', shop, ready: 'Enamel on steel', failed: '' },
  'till-option': { attributes: 'product="323"', shop, ready: 'Engraving', failed: '', grows: true },
};
