import type { Figures } from './visit.ts';

/** Every round's figures, by side. There is no `theirs` on the simulator. */
export interface Result {
  title: string;
  theirs?: Figures[];
  ours: Figures[];
}

const kilobytes = (bytes: number) => (bytes / 1000).toFixed(1);
const whole = (value: number) => Math.round(value).toLocaleString('en');

const ROWS: [key: string, label: string, format: (value: number) => string][] = [
  ['js', 'JavaScript, kB', kilobytes],
  ['css', 'CSS, kB', kilobytes],
  ['codeAfter', 'Both, after the press, kB', kilobytes],
  ['html', 'HTML and embedded data, kB', kilobytes],
  ['data', 'Fetched data, kB', kilobytes],
  ['bytes', 'All four, kB', kilobytes],
  ['bytesAfter', 'All four, after the press, kB', kilobytes],
  ['requests', 'Requests', whole],
  ['php', 'PHP requests', whole],
  ['rounds', 'Script round trips', whole],
  ['works', 'Until the control works, ms', whole],
  ['change', 'Click to visible change, ms', whole],
  ['confirm', 'Click to confirmed, ms', whole],
  ['blocking', 'Blocking time, ms', whole],
  ['shift', 'Layout shift', (value) => value.toFixed(3)],
];

export function median(rounds: Figures[], key: string) {
  const sorted = rounds.map((figures) => figures[key]).sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function cell(rounds: Figures[], key: string, format) {
  const values = rounds.map((figures) => figures[key]);
  const [least, most] = [format(Math.min(...values)), format(Math.max(...values))];
  return format(median(rounds, key)) + (least === most ? '' : ` (${least} to ${most})`);
}

const ratio = ({ ours, theirs }: Result, key: string) => median(ours, key) / median(theirs, key);

const table = (head: string[], rows: string[][]) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

export function sceneTable(result: Result) {
  const { title, theirs, ours } = result;
  const rows = ROWS.map(([key, label, format]) => {
    if (!theirs) return [label, cell(ours, key, format)];
    const share = format(median(theirs, key)) === format(0) ? '' : ratio(result, key).toFixed(2);
    return [label, cell(theirs, key, format), cell(ours, key, format), share];
  });
  return table(theirs ? [title, 'WooCommerce', 'Tillkit', 'Ratio'] : [title, 'Tillkit'], rows);
}

const SHOPPING = ['button', 'product', 'grid'];
const share = (key: string, most: number) => (result: Result) => {
  const value = ratio(result, key);
  return [value.toFixed(value < 0.1 ? 3 : 2), value <= most];
};
const own =
  (key: string, meets, unit = '') =>
  (result: Result) => {
    const value = median(result.ours, key);
    return [whole(value) + unit, meets(value)];
  };

const TARGETS = [
  ['At most 0.6 of their JS and CSS, drawer open', ['button'], share('codeAfter', 0.6)],
  ['At most 0.08 of their JS and CSS', ['checkout'], share('code', 0.08)],
  ['Usable in a third of their time', ['checkout'], share('works', 1 / 3)],
  ['"Add to cart" works no later than theirs', SHOPPING, share('works', 1)],
  ['At most two script round trips', [...SHOPPING, 'checkout'], own('rounds', (count) => count <= 2)],
  ['A visible change in under 50 ms', [...SHOPPING, 'checkout'], own('change', (time) => time < 50, ' ms')],
  ['No PHP request beyond the page', SHOPPING, own('php', (count) => count === 0)],
] as const;

export function verdictTable(results: Record<string, Result>) {
  const rows = TARGETS.flatMap(([target, names, judge]) =>
    names
      .filter((name) => results[name])
      .map((name, index) => {
        const [value, met] = judge(results[name]);
        return [index ? '' : target, results[name].title, value, met ? 'Met' : '**Missed**'];
      }),
  );
  return table(['Target', 'Scene', 'Measured', 'Verdict'], rows);
}
