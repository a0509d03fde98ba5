import { darken, lighten } from './colour.ts';
import { peaks } from './motifs.ts';
import { cylinder, floorShadow, highlight, line, shade, solid } from './studio.ts';

const BODY = 'M196 262V548C196 596 272 618 366 618S536 596 536 548V262Z';
const HANDLE = 'M528 330C600 300 656 340 650 408S590 512 528 514';
const RIM = '#232a30';

export function mug(colour: string): string {
  const isPale = parseInt(colour.slice(1, 3), 16) > 160;
  const glaze = `<g transform="translate(362 448) scale(1.1)">${peaks(isPale ? '#2f6f73' : '#f4ecdc')}</g>
    ${highlight('M238 340V540', 13, 6, 0.5)}${shade('M196 280C240 336 492 336 536 280', 14, 6, 0.25)}
    ${shade('M196 566C230 636 500 636 536 566', 26, 14, 0.35)}`;
  return `${floorShadow(366, 590, 168, 34)}${cylinder('enamel', colour)}
    ${line(HANDLE, darken(colour, 0.25), 32)}${line(HANDLE, colour, 18)}
    ${highlight('M560 317C610 310 644 346 644 392', 5, 2, 0.5)}
    ${solid('body', BODY, 'url(#enamel)', glaze)}
    <linearGradient id="inside"><stop stop-color="#b5aa96"/><stop offset=".6" stop-color="#f8f2e6"/>
      <stop offset="1" stop-color="#e6dcc9"/></linearGradient>
    <ellipse cx="366" cy="260" rx="173" ry="48" fill="url(#inside)" stroke="${RIM}" stroke-width="13"/>
    ${line('M210 278C232 293 268 301 304 304', lighten(RIM, 0.65), 3, 0.8)}`;
}
