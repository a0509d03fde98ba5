import type { advice } from './advice.ts';
import { shared } from './shared.ts';

type Advice = typeof advice;

/** Tells the page's author about a problem, once however many elements meet it. The words are fetched only then. */
export function report<Topic extends keyof Advice>(
  topic: Topic,
  ...details: Parameters<Advice[Topic]>
): void {
  const warn = (message: string): void => {
    console.warn(`[Tillkit] ${message}`);
  };
  const brief = [topic, ...details].join(' ');
  void shared(brief, () =>
    import('./advice.ts')
      .then(
        ({ advice }) => (advice[topic] as (...details: unknown[]) => string)(...details),
        () => brief,
      )
      .then(warn),
  );
}
