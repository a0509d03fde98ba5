import { darken, lighten } from './colour.ts';
import { cylinder, floorShadow, highlight, line, shade, soft, solid } from './studio.ts';

const DOME = 'M196 352C196 222 290 142 400 142S604 222 604 352Q400 318 196 352Z';

export function lamp(colour: string): string {
  const dome = `${highlight('M248 290C260 230 304 188 356 174', 20, 6, 0.65)}
    ${shade('M470 150C560 190 590 270 590 350', 40, 14, 0.22)}`;
  return `${cylinder('brass', colour, 0.55)}
    ${soft(28, 0.75, '<path d="M220 360H580L690 650H110Z" fill="#fff3cd"/>')}
    ${floorShadow(400, 654, 116, 20)}
    ${line('M490 640C580 620 590 676 660 664S760 630 820 644', '#3b332b', 5)}
    <path d="M284 626v22c0 36 232 36 232 0v-22Z" fill="url(#brass)"/>
    <ellipse cx="400" cy="626" rx="116" ry="26" fill="${lighten(colour, 0.36)}"/>
    ${shade('M410 626 490 632', 12, 6, 0.3)}
    <ellipse cx="400" cy="352" rx="204" ry="34" fill="#fbe6ac"/>
    ${soft(14, 1, '<ellipse cx="400" cy="364" rx="110" ry="20" fill="#fffef6"/>')}
    <path d="M388 350h24V596l14 28q-26 12-52 0l14-28Z" fill="url(#brass)"/>
    ${line('M470 350V456', darken(colour, 0.2), 2.5)}<circle cx="470" cy="464" r="9" fill="url(#brass)"/>
    <rect x="386" y="122" width="28" height="28" rx="9" fill="url(#brass)"/>
    ${solid('dome', DOME, 'url(#brass)', dome)}${line('M196 352Q400 318 604 352', darken(colour, 0.25), 5)}`;
}
