import { darken, lighten } from './colour.ts';
import { sprig } from './motifs.ts';
import { floorShadow, highlight, line, shade, solid, stitches, weave } from './studio.ts';

const BAG = 'M200 318Q400 330 600 318C596 440 588 560 574 668Q400 686 226 668C212 560 204 440 200 318Z';
const STRAP = 'M304 378V310C300 70 500 70 496 310V378';
const LEATHER = '#6f4528';

export function tote(colour: string): string {
  const canvas = `<path d="M190 596Q400 612 610 596V700H190Z" fill="${darken(colour, 0.28)}"/>
    <g transform="translate(400 482) scale(.72)">${sprig('#33473a')}</g>${weave('canvas')}
    ${stitches('M200 356Q400 368 600 356M200 608Q400 624 600 608', lighten(colour, 0.65))}
    ${highlight('M262 370Q262 480 284 590', 50, 28, 0.35)}${shade('M600 320 574 680', 70, 28, 0.34)}
    ${shade('M236 664Q268 590 250 480M566 664Q536 600 546 510', 8, 6, 0.2)}
    ${shade('M306 330v52M500 330v52', 24, 6, 0.3)}`;
  const rivet = (x: number): string => `<circle cx="${x}" cy="368" r="6" fill="#e3c277"/>`;
  return `${floorShadow(400, 670, 182, 14)}
    ${line('M326 320C320 110 520 96 510 320', darken(LEATHER, 0.35), 19)}
    <path d="M200 318Q400 294 600 318L400 350Z" fill="${darken(colour, 0.45)}"/>
    ${solid('bag', BAG, lighten(colour, 0.18), canvas)}
    ${line(STRAP, LEATHER, 23)}${stitches(STRAP, lighten(LEATHER, 0.45))}${rivet(304)}${rivet(496)}`;
}
