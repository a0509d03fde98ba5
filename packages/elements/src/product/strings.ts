import { translator } from '../i18n/translate.ts';

export const english = {
  productDescription: 'Description',
  productDetails: 'Details',
  productReviews: 'Reviews',
  productSku: 'SKU',
  productCategories: { one: 'Category', other: 'Categories' },
  productWeight: 'Weight',
  productDimensions: 'Dimensions',
};

export const t = translator(english);
