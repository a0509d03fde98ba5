import { darken, lighten } from './colour.ts';
import { flatShadow, highlight, line, repeat, shade, solid } from './studio.ts';

const OUTSIDE = 'M206 222H594Q694 222 694 322V478Q694 578 594 578H206Q106 578 106 478V322Q106 222 206 222Z';
const INSIDE = 'M246 246H554Q622 246 622 314V486Q622 554 554 554H246Q178 554 178 486V314Q178 246 246 246Z';

function grain(colour: string): string {
  return repeat(46, (index) => {
    const y = 214 + index * 8 + ((index * 7) % 5);
    const bend = 26 * Math.sin(index / 6);
    const path = `M100 ${y}C240 ${y - 8} 300 ${(y + bend).toFixed(1)} 420 ${(y + bend / 2).toFixed(1)}S600 ${y - 8} 700 ${y + 4}`;
    return line(path, darken(colour, 0.35), 0.8 + ((index * 5) % 4) * 0.5, 0.14 + ((index * 3) % 5) * 0.05);
  });
}

export function tray(colour: string): string {
  const grip = (x: number): string =>
    line(`M${x} 350V450`, darken(colour, 0.42), 28) + line(`M${x + 3} 354V451`, '#cdc1ae', 20);
  const rim = `${grain(colour)}${highlight('M110 500V322Q110 226 206 226H620', 8, 2, 0.45)}
    ${shade('M694 300V478Q694 578 594 578H180', 14, 6, 0.4)}`;
  const floor = `${grain(colour)}${shade('M178 540V314Q178 246 246 246H610', 34, 14, 0.55)}
    ${shade(INSIDE, 4, 2, 0.4)}${highlight('M618 320V486Q618 550 554 550H250', 12, 6, 0.35)}
    ${highlight('M380 470 520 380', 110, 28, 0.12)}`;
  return `<g transform="rotate(-18 400 400)">${flatShadow(OUTSIDE)}
    ${solid('rim', OUTSIDE, lighten(colour, 0.26), rim)}${solid('floor', INSIDE, lighten(colour, 0.16), floor)}
    ${grip(142)}${grip(658)}</g>`;
}
