import type { Engine } from '../cart/engine.ts';
import type { JQueryBody } from './widgets.ts';

/** How long a theme's request may hold the turn: when it fails, its script says nothing. */
const THEME_WAIT = 5000;

/** Overlapping writes overwrite each other, so a theme's `ajax_add_to_cart` waits for ours, and ours for it. */
export function takeTurns({ queue, tabs }: Engine, body: JQueryBody): void {
  const underWay = new Set<() => void>();

  body.on('should_send_ajax_request.adding_to_cart.tillkit', (_event, button) => {
    if (!queue.changes().length) return undefined;
    void queue.flush().then(() => button?.[0]?.click());
    return false;
  });
  body.on('adding_to_cart.tillkit', () => {
    const done = new Promise<void>((resolve) => {
      const end = (): void => {
        underWay.delete(end);
        resolve();
      };
      underWay.add(end);
      setTimeout(end, THEME_WAIT);
    });
    void tabs.turn(() => done);
  });
  body.on('added_to_cart.tillkit', () => {
    [...underWay][0]?.();
  });
}
