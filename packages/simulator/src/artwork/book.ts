import { darken } from './colour.ts';
import { sprig } from './motifs.ts';
import { flatShadow, highlight, line, shade, solid, weave } from './studio.ts';

const COVER = 'M222 136H566Q580 136 580 150V636Q580 650 566 650H222Q212 650 212 640V146Q212 136 222 136Z';
const FOIL = '#e4cb8e';

export function book(colour: string): string {
  const cloth = `<rect x="212" y="130" width="40" height="530" fill="${darken(colour, 0.25)}"/>${weave('cloth')}
    ${highlight('M224 136V650', 7, 2, 0.2)}${shade('M253 136V650', 5, 2, 0.45)}
    ${highlight('M300 190 420 170', 150, 28, 0.1)}${line('M280 166H552V620H280Z', FOIL, 2, 0.8)}
    <g fill="${FOIL}"><text x="419" y="240" font-size="42" letter-spacing="7">FIELD</text>
    <text x="419" y="290" font-size="42" letter-spacing="7">GUIDE</text>
    <text x="417" y="594" font-size="14" letter-spacing="3">TREES AND FERNS</text></g>
    <g transform="translate(416 440) scale(.94)">${sprig(FOIL)}</g>`;
  return `<g transform="rotate(6 400 400)"><g transform="translate(12 16)">${flatShadow(COVER)}
    <path d="${COVER}" fill="${darken(colour, 0.35)}"/></g>
    <path d="M490 640h24v74l-12-12-12 12Z" fill="#b4553c"/>
    <rect x="222" y="148" width="365" height="512" rx="6" fill="#efe5cf"/>
    ${line('M226 655H583V152', '#bfb296', 1.2)}${solid('cover', COVER, colour, cloth)}</g>`;
}
