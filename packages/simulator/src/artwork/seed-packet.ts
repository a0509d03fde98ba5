import { darken, lighten, mix } from './colour.ts';
import { leaf, sprig } from './motifs.ts';
import { flatShadow, highlight, line, repeat, shade, solid } from './studio.ts';

const PACKET = 'M222 136H578L582 400 578 656H222L218 400Z';
const PAPER = '#f8f0dd';
const BLOOMS = ['#d2603f', '#e2a63b', '#9a6fae', '#c8486a', '#5f86b8'];

type Plant = (green: string, bloom: string) => string;

function stem(green: string): string {
  return line('M0 120V-30', green, 6) + leaf(0, 104, -52, 0.8, green) + leaf(0, 84, 50, 0.7, green);
}

const daisy: Plant = (green, bloom) => `${stem(green)}
  ${repeat(12, (petal) => leaf(0, -40, petal * 30 + 15, 0.7, darken(bloom, 0.15)))}
  ${repeat(12, (petal) => leaf(0, -40, petal * 30, 0.66, bloom))}<circle cy="-40" r="21" fill="#59391f"/>`;

const radish: Plant = (green, bloom) => `
  ${repeat(5, (index) => leaf(0, 14, (index - 2) * 26, 1.3 - Math.abs(index - 2) * 0.16, darken(green, (index % 2) * 0.25)))}
  <path d="M0 2C62 2 66 72 14 96Q4 104 2 128-4 104-14 96C-66 72-62 2 0 2Z" fill="${bloom}"/>
  ${line('M-28 34q-6 16 2 30', lighten(bloom, 0.5), 5)}`;

const tulip: Plant = (green, bloom) => `${line('M0 120V-20', green, 6)}
  ${leaf(0, 122, -28, 1.3, green)}${leaf(0, 122, 32, 1.1, darken(green, 0.2))}
  ${leaf(0, -14, 0, 1.02, darken(bloom, 0.2))}${leaf(6, -10, -24, 1.02, bloom)}
  ${leaf(-6, -10, 24, 1.02, lighten(bloom, 0.16))}`;

const herb: Plant = (green) => sprig(green);

const spike: Plant = (green, bloom) => `${stem(green)}${leaf(0, -84, 0, 0.36, bloom)}
  ${repeat(7, (row) => repeat(2, (side) => leaf(0, 30 - row * 18, side ? 48 : -48, 0.5 - row * 0.03, lighten(bloom, side * 0.2))))}`;

const berries: Plant = (green, bloom) => `${line('M0 120V-80', green, 5)}${leaf(0, -70, 0, 0.5, green)}
  ${repeat(4, (row) => {
    const side = row % 2 ? -1 : 1;
    const y = 70 - row * 42;
    return `${leaf(0, y + 16, side * -60, 0.62, green)}${line(`M0 ${y}q${side * 30}-30 ${side * 48}-8`, green, 4)}
      <circle cx="${side * 50}" cy="${y + 6}" r="22" fill="${bloom}"/>
      <circle cx="${side * 50 - 7}" cy="${y - 1}" r="5" fill="${lighten(bloom, 0.5)}"/>`;
  })}`;

const PLANTS = [daisy, radish, tulip, herb, spike, berries];

/** Six plants and five colours: thirty numbers in a row all look different. */
export function seedPacket(colour: string, number: number): string {
  const plant = PLANTS[(number - 1) % PLANTS.length] ?? herb;
  const bloom = BLOOMS[(number - 1) % BLOOMS.length] ?? colour;
  const green = mix(colour, '#27452f', 0.55);
  const print = `<rect x="210" y="566" width="380" height="100" fill="${green}"/>
    <path d="M266 544V380a134 134 0 0 1 268 0V544Z" fill="${mix(PAPER, bloom, 0.18)}"/>
    <g transform="translate(400 408) scale(1.06)">${plant(green, bloom)}</g>
    <text x="405" y="222" font-size="40" letter-spacing="11" fill="${darken(green, 0.3)}">SEEDS</text>
    <text x="400" y="622" font-size="32" letter-spacing="3" fill="${PAPER}">No. ${number}</text>
    ${line('M218 164H582', darken(PAPER, 0.16), 1.5)}${highlight('M256 180V640', 40, 28, 0.2)}
    ${shade('M586 140V660H230', 30, 14, 0.18)}`;
  const seeds = repeat(7, (index) =>
    leaf(634 + ((index * 37) % 70), 560 + index * 20, index * 67 + number * 23, 0.2, '#7b5a36'),
  );
  return `<g transform="rotate(${number % 2 ? -5 : 4} 400 400)">${flatShadow(PACKET)}
    ${solid('packet', PACKET, PAPER, print)}</g>${seeds}`;
}
