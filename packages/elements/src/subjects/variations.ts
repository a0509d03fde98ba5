export { TillVariationSelector } from '../variation-selector/variation-selector.ts';
export type { VariationChange } from '../variation-selector/change-event.ts';
