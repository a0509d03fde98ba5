import { translator } from '../i18n/translate.ts';

export const english = {
  optionPrompt: 'Choose…',
  optionMissing: 'Choose an option for {attribute}.',
  optionMarked: '{option} ({reason})',
  optionClashes: 'Changes your other choices',
  optionDropped: '{dropped} is not available with {option}.',
  choiceSoldOut: '{choice} is sold out.',
  choiceUnavailable: '{choice} is not available.',
};

export const t = translator(english);
