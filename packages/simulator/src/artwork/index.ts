import { blanket } from './blanket.ts';
import { book } from './book.ts';
import { lamp } from './lamp.ts';
import { mills } from './mills.ts';
import { mug } from './mug.ts';
import { parcel } from './parcel.ts';
import { seedPacket } from './seed-packet.ts';
import { socks } from './socks.ts';
import { studio } from './studio.ts';
import { tee } from './tee.ts';
import { tote } from './tote.ts';
import { tray } from './tray.ts';

const DRAWINGS = new Map([
  ['brass-lamp', lamp],
  ['camp-socks', socks],
  ['canvas-tote', tote],
  ['enamel-mug', mug],
  ['field-guide', book],
  ['oak-tray', tray],
  ['salt-pepper', mills],
  ['trail-tee', tee],
  ['wool-blanket', blanket],
]);

function draw(slug: string, colour: string): string {
  const packetNumber = /^seed-packet-(\d+)$/.exec(slug)?.[1];
  return packetNumber ? seedPacket(colour, Number(packetNumber)) : (DRAWINGS.get(slug) ?? parcel)(colour);
}

/**
 * An 800 x 800 SVG picture of a product in a `#rrggbb` colour.
 * `index` 0 is the main picture, and each later one is a closer view.
 */
export function artwork(slug: string, colour: string, index: number): string {
  if (!/^#[\da-f]{6}$/i.test(colour))
    throw new RangeError(`Expected a colour like #2f6f73, not "${colour}".`);
  const zoom = 1 + index * 0.18;
  const view = `translate(400 400) scale(${zoom}) translate(-400 -400)`;
  return studio(colour, `<g transform="${view}">${draw(slug, colour)}</g>`);
}
