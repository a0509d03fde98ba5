// Prints that several products carry. Each is drawn around 0, 0.
import { line, repeat } from './studio.ts';

/** Two peaks and a sun, about 140 wide. */
export function peaks(ink: string): string {
  return `${line('M-70 30 -22-34 8 6M-6 30 32-16 70 30M-70 30H70M-38-12l10 9 8-9 9 7', ink, 4.5)}
    ${line('M-42 45h84M-20 59h40', ink, 4.5)}<circle cx="22" cy="-48" r="11" fill="${ink}"/>`;
}

/** A leaf 100 long that points up from 0, 0 before it is turned and scaled. */
export function leaf(x: number, y: number, angle: number, scale: number, fill: string): string {
  return `<path d="M0 0C-30-26-24-68 0-100 24-68 30-26 0 0Z" fill="${fill}"
    transform="translate(${x} ${y}) rotate(${angle}) scale(${scale})"/>`;
}

/** A stem of paired leaves, about 240 tall. */
export function sprig(ink: string): string {
  const pairs = repeat(5, (row) => {
    const y = 84 - row * 36;
    const scale = 0.78 - row * 0.08;
    return leaf(0, y, -62 + row * 4, scale, ink) + leaf(0, y - 8, 62 - row * 4, scale, ink);
  });
  return line('M0 120V-84', ink, 4) + pairs + leaf(0, -78, 0, 0.46, ink);
}
