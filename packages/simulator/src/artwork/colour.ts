function channels(hex: string): number[] {
  return [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16));
}

/** Moves one `#rrggbb` colour towards another, by `amount` from 0 to 1. */
export function mix(from: string, to: string, amount: number): string {
  const target = channels(to);
  const mixed = channels(from).map((value, i) => Math.round(value + ((target[i] ?? 0) - value) * amount));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/** The studio's warm light. */
export const LIGHT = '#fffaf0';
/** The studio's warm shadow. */
export const SHADE = '#1d140c';

export function lighten(colour: string, amount: number): string {
  return mix(colour, LIGHT, amount);
}

export function darken(colour: string, amount: number): string {
  return mix(colour, SHADE, amount);
}
