// What every picture shares: an 800 x 800 set, lit softly from the upper left.
import { darken, LIGHT, lighten, mix, SHADE } from './colour.ts';

const BLUR_RADII = [2, 6, 14, 28] as const;
type Blur = (typeof BLUR_RADII)[number];

/** Puts a drawing on a warm backdrop that takes a hint of the product's colour. */
export function studio(colour: string, drawing: string): string {
  const backdrop = mix('#f0e9de', colour, 0.06);
  const filters = BLUR_RADII.map(
    (radius) => `<filter id="blur${radius}" filterUnits="userSpaceOnUse" x="-100" y="-100" width="1000"
      height="1000"><feGaussianBlur stdDeviation="${radius}"/></filter>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="800" height="800" viewBox="0 0 800 800"
    stroke-linecap="round" stroke-linejoin="round" font-family="Georgia, 'Times New Roman', serif"
    text-anchor="middle">${filters.join('')}
    <radialGradient id="backdrop" cx=".3" cy=".2" r="1.05">
      <stop stop-color="${lighten(backdrop, 0.55)}"/><stop offset="1" stop-color="${darken(backdrop, 0.07)}"/>
    </radialGradient>
    <rect width="800" height="800" fill="url(#backdrop)"/>${drawing}</svg>`.replace(/\s+/g, ' ');
}

export function repeat(count: number, draw: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => draw(index)).join('');
}

export function soft(blur: Blur, opacity: number, drawing: string): string {
  return `<g filter="url(#blur${blur})" opacity="${opacity}">${drawing}</g>`;
}

export function line(path: string, colour: string, width: number, opacity = 1): string {
  return `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}" opacity="${opacity}"/>`;
}

export function stitches(path: string, colour: string): string {
  return `<g stroke-dasharray="6 6">${line(path, colour, 1.8, 0.75)}</g>`;
}

export function highlight(path: string, width: number, blur: Blur, opacity: number): string {
  return soft(blur, opacity, line(path, LIGHT, width));
}

export function shade(path: string, width: number, blur: Blur, opacity: number): string {
  return soft(blur, opacity, line(path, SHADE, width));
}

/** A filled outline, with `surface` painted on it and cut off at its edge. */
export function solid(id: string, outline: string, fill: string, surface: string): string {
  return `<clipPath id="${id}"><path d="${outline}"/></clipPath>
    <path d="${outline}" fill="${fill}"/><g clip-path="url(#${id})">${surface}</g>`;
}

/** Defines the fill `url(#id)`, which makes a shape look like an upright cylinder. */
export function cylinder(id: string, colour: string, gloss = 0.25): string {
  return `<linearGradient id="${id}">
    <stop stop-color="${darken(colour, 0.12)}"/><stop offset=".22" stop-color="${lighten(colour, gloss)}"/>
    <stop offset=".5" stop-color="${colour}"/><stop offset=".86" stop-color="${darken(colour, 0.36)}"/>
    <stop offset="1" stop-color="${darken(colour, 0.2)}"/></linearGradient>`;
}

/** A fine texture of threads over the whole picture, to be cut off by `solid`. */
export function weave(id: string): string {
  return `<pattern id="${id}" width="6" height="6" patternUnits="userSpaceOnUse">
    ${line('M0 1h3', LIGHT, 1.2, 0.1)}${line('M4.5 3v3', SHADE, 1.2, 0.08)}</pattern>
    <rect width="800" height="800" fill="url(#${id})"/>`;
}

/** The shadow of something that stands at x, y. */
export function floorShadow(x: number, y: number, radius: number, depth = radius / 6): string {
  const pool = (shift: number, rx: number, ry: number): string =>
    `<ellipse cx="${x + shift}" cy="${y}" rx="${rx}" ry="${ry}" fill="${SHADE}"/>`;
  return soft(28, 0.24, pool(70, radius * 1.2, depth * 1.3)) + soft(6, 0.42, pool(6, radius, depth));
}

/** The shadow of something that lies flat, seen from above. */
export function flatShadow(outline: string): string {
  const copy = (x: number, y: number): string =>
    `<path d="${outline}" transform="translate(${x} ${y})" fill="${SHADE}"/>`;
  return soft(14, 0.22, copy(14, 20)) + soft(2, 0.22, copy(2, 4));
}
