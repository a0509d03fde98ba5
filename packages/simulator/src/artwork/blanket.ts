import { darken, lighten } from './colour.ts';
import { peaks } from './motifs.ts';
import { floorShadow, highlight, line, repeat, shade, solid, weave } from './studio.ts';

const CREAM = '#eee0c6';
const TOP = 'M236 250H562Q586 250 598 272L656 384H144L200 272Q212 250 236 250Z';

/** The woven stripes, each drawn along `path` from its x position. */
function stripes(colour: string, path: (x: number) => string): string {
  return [250, 550]
    .map(
      (x) =>
        line(path(x), CREAM, 30, 0.9) +
        line(path(x), darken(colour, 0.5), 8) +
        line(path(x - 32) + path(x + 32), '#d9a557', 6, 0.9),
    )
    .join('');
}

function fold(colour: string, index: number): string {
  const y = 524 - index * 80;
  const outline = `M176 ${y}H624C678 ${y} 678 ${y + 88} 624 ${y + 88}Q400 ${y + 96} 176 ${y + 88}C122 ${y + 88} 122 ${y} 176 ${y}Z`;
  const wool = `${stripes(colour, (x) => `M${x} ${y}q${(x - 400) / 14} 46 0 94`)}${weave(`wool${index}`)}
    ${highlight(`M160 ${y + 26}H600`, 16, 14, 0.3)}${shade(`M130 ${y + 92}H640q30-20 26-70`, 26, 14, 0.55)}
    ${index < 2 ? shade(`M150 ${y + 8}H650`, 16, 6, 0.5) : ''}`;
  return solid(`fold${index}`, outline, colour, wool);
}

/** The paper band around the bundle. */
function band(): string {
  const paper = `${shade('M330 618H470', 30, 14, 0.35)}${highlight('M340 376H460', 14, 6, 0.7)}
    <g transform="translate(400 462) scale(.62)">${peaks('#4a3428')}</g>
    <text x="402" y="544" font-size="20" letter-spacing="4" fill="#4a3428">WOOL</text>`;
  const outline = 'M354 247H446L464 366Q468 500 463 618H337Q332 500 336 366Z';
  return shade('M468 380V608', 8, 6, 0.4) + solid('band', outline, CREAM, paper);
}

export function blanket(colour: string): string {
  const top = `${stripes(colour, (x) => `M${400 + (x - 400) * 0.76} 246L${x} 368`)}
    ${line('M180 300H620', CREAM, 14, 0.3)}${line('M180 280H620M160 324H640', CREAM, 3, 0.35)}
    ${weave('wool')}${shade('M200 246H596L664 384', 24, 14, 0.25)}`;
  return `${floorShadow(400, 610, 256, 20)}${solid('top', TOP, lighten(colour, 0.13), top)}
    ${repeat(3, (index) => fold(colour, index))}${band()}`;
}
