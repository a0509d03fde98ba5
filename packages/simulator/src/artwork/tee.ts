import { darken, lighten } from './colour.ts';
import { peaks } from './motifs.ts';
import { flatShadow, highlight, line, shade, solid, stitches, weave } from './studio.ts';

const SHIRT = `M332 152Q400 172 468 152L560 184C600 200 650 280 690 338L604 394 556 334C550 440 556 560 564 660
  Q400 678 236 660C244 560 250 440 244 334L196 394 110 338C150 280 200 200 240 184Z`;

export function tee(colour: string): string {
  const seams = 'M240 184Q262 260 244 334M560 184Q538 260 556 334';
  const jersey = `<path d="M332 150C336 244 464 244 468 150Z" fill="${darken(colour, 0.4)}"/>
    ${line('M332 158Q400 180 468 158', darken(colour, 0.2), 14)}
    <rect x="386" y="184" width="28" height="16" rx="2" fill="#e9dfca"/>
    ${line('M328 152C336 246 464 246 472 152', lighten(colour, 0.1), 17)}
    ${stitches('M314 158C326 264 474 264 486 158M236 642Q400 660 564 642M120 324l86 56M680 324l-86 56', lighten(colour, 0.3))}
    <g transform="translate(400 356) scale(1.1)">${peaks('#efe4cd')}</g>${weave('jersey')}
    ${line(seams, darken(colour, 0.3), 2, 0.7)}
    ${highlight('M296 250Q280 420 296 620M220 230 160 320', 46, 28, 0.2)}
    ${shade('M560 300Q548 480 570 670', 50, 28, 0.4)}
    ${shade('M246 336Q280 400 284 480M554 336Q516 420 520 500M330 664Q344 590 330 530M484 664Q462 600 474 550M244 334 214 284M556 334 590 284', 12, 14, 0.3)}
    ${highlight('M262 336Q296 400 298 470M316 660Q330 590 318 540M470 660Q448 600 460 556', 7, 6, 0.07)}`;
  return flatShadow(SHIRT) + solid('shirt', SHIRT, colour, jersey);
}
