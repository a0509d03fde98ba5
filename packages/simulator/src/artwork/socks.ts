import { darken, lighten } from './colour.ts';
import { flatShadow, highlight, line, repeat, shade, solid, weave } from './studio.ts';

const SOCK = `M340 140Q408 132 476 140C472 250 468 350 482 430 496 494 468 530 420 556L272 642C190 684 136 590 204 540
  L316 452C352 420 346 280 340 140Z`;
const CREAM = '#eee3cd';

function footRib(index: number): string {
  return `M${358 + index * 16} 312C${360 + index * 15} ${440 + index * 6}
    ${330 + index * 14} ${450 + index * 10} ${240 + index * 6} ${526 + index * 12}`;
}

function sock(id: string, colour: string): string {
  const ribs = repeat(14, (index) => `M${344 + index * 10} 130V204`);
  const knit = `<path d="M330 120H490V204Q408 212 330 204Z" fill="${CREAM}"/>${line(ribs, darken(CREAM, 0.2), 3, 0.6)}
    ${line('M330 238Q408 246 490 238M330 290Q408 298 490 290', CREAM, 10)}
    ${line('M330 264Q408 272 490 264', '#d9a557', 16)}
    <circle cx="492" cy="504" r="76" fill="${CREAM}"/><circle cx="172" cy="628" r="98" fill="${CREAM}"/>
    ${line(repeat(7, footRib), darken(colour, 0.3), 3, 0.25)}
    ${weave(`${id}-knit`)}${highlight('M378 160C384 420 370 450 220 570', 30, 14, 0.22)}
    ${shade('M480 140C466 330 490 430 486 480S400 570 250 660', 30, 14, 0.36)}`;
  return flatShadow(SOCK) + solid(id, SOCK, colour, knit);
}

export function socks(colour: string): string {
  return `<g transform="translate(136 26) rotate(3 400 400)">${sock('back', colour)}</g>
    <g transform="translate(-16 -14) rotate(5 400 400)">${sock('front', lighten(colour, 0.06))}</g>`;
}
