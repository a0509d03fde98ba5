import type { advice } from './advice.ts';
import { shared } from './shared.ts';

type Advice = typeof advice;

/** Tells the page's author about a problem, once however many elements meet it. */
export function warn(message: string): void {
  shared(message, () => {
    console.warn(`[Tillkit] ${message}`);
  });
}

/** Like `warn`, for code on the first-paint path: the words are fetched only when they are needed. */
export function report<Topic extends keyof Advice>(
  topic: Topic,
  ...details: Parameters<Advice[Topic]>
): void {
  void import('./advice.ts')
    .then(
      ({ advice }) => (advice[topic] as (...details: unknown[]) => string)(...details),
      () => [topic, ...details].join(' '),
    )
    .then(warn);
}
