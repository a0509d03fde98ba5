/** The quantities a shop accepts: multiples of `step` from `min` to `max`. */
export interface QuantityLimits {
  min: number;
  max: number;
  step: number;
}

/** Drops the noise that binary fractions leave in shops that sell by 0.1. */
export const tidy = (quantity: number): number => Number(quantity.toFixed(6));

/** The allowed quantity nearest to the one wanted. */
export function fitQuantity(wanted: number, { min, max, step }: QuantityLimits): number {
  const lowest = Math.ceil(tidy(min / step));
  const highest = Math.floor(tidy(max / step));
  return tidy(Math.max(lowest, Math.min(highest, Math.round(wanted / step))) * step);
}
