const fields = [
  { name: 'email', label: 'Email', type: 'email', required: true, description: 'For the receipt.' },
  { name: 'size', label: 'Size', type: 'select', options: [{ value: 's', label: 'Small' }] },
  { name: 'gift', label: 'Gift', type: 'checkbox' },
];

export const samples = {
  'till-checkout-fields': {
    attributes: `fields='${JSON.stringify(fields)}'`,
    ready: 'Email',
    standalone: true,
  },
};
