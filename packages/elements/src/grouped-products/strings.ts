import { translator } from '../i18n/translate.ts';

export const english = {
  groupNothingChosen: 'Choose a quantity of at least one product.',
  groupEmpty: 'This set has no products at the moment.',
};

export const t = translator(english);
