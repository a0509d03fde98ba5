import { translator } from '../i18n/translate.ts';

export const english = {
  extraOptional: '(optional)',
  extraChoose: 'Choose…',
  extraTicked: 'Yes',
  extraCount: '{length} / {max}',
  extraLimit: { one: 'Up to {count} character.', other: 'Up to {count} characters.' },
  extraFillIn: 'Fill this in to continue.',
  extraPick: 'Pick one to continue.',
  extraTick: 'Tick this box to continue.',
  extraTooLong: { one: 'Use at most {count} character.', other: 'Use at most {count} characters.' },
  extraUnused: 'None of the products you chose offers this. Clear it to continue.',
};

export const t = translator(english);
