import { cylinder, floorShadow, highlight, line, shade, solid } from './studio.ts';

const BODY =
  'M-62-290C-62-230-44-200-48-160S-82-70-82-14C-82 16 82 16 82-14 82-70 52-120 48-160S62-230 62-290Z';
const HEAD = 'M-56-304C-92-340-72-400 0-400S92-340 56-304Q0-288-56-304Z';

function mill(id: string, colour: string, letter: string, ink: string): string {
  const body = `${highlight('M-36-270C-22-190-30-140-52-50', 9, 6, 0.45)}
    ${shade('M-62-280Q0-264 62-280', 10, 6, 0.35)}${shade('M66-290C40-180 50-150 86-30', 22, 14, 0.3)}
    ${line('M-84-44Q0-14 84-44', 'url(#brass)', 7)}
    <text y="-92" font-size="48" fill="${ink}">${letter}</text>`;
  return `${cylinder(`${id}-paint`, colour)}${floorShadow(0, -6, 82, 18)}
    ${solid(`${id}-body`, BODY, `url(#${id}-paint)`, body)}
    <path d="M-63-306H63V-288Q0-270-63-288Z" fill="url(#brass)"/>
    <circle cy="-410" r="15" fill="url(#brass)"/>
    ${solid(`${id}-head`, HEAD, `url(#${id}-paint)`, highlight('M-48-350Q-42-378-14-384', 12, 6, 0.6))}`;
}

export function mills(colour: string): string {
  return `${cylinder('brass', '#c59f4c', 0.6)}
    <g transform="translate(490 622) scale(1.12)">${mill('pepper', colour, 'P', '#ece2cd')}</g>
    <g transform="translate(298 654)">${mill('salt', '#ebe3d3', 'S', colour)}</g>`;
}
