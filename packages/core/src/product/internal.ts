/** What the product page's elements need. Not public: any release may change it. */
export { detailsOf } from '../woo/read-details.ts';
export { fitChildQuantity, getChildren, mainOf } from './family.ts';
export { jsonLdOf } from './json-ld.ts';
export { createReviewList, type ReviewList } from './reviews.ts';
export type { Details, Review } from './types.ts';
