import { translator } from '../i18n/translate.ts';

export const english = {
  noReviews: 'No reviews yet.',
  moreReviews: 'Show more reviews',
  verifiedBuyer: 'Verified buyer',
  anonymousReviewer: 'Anonymous',
};

export const t = translator(english);
