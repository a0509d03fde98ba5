import { toTillError } from '../errors.ts';
import type { Stored } from '../shop/storage.ts';
import type { Engine } from './engine.ts';
import type { Change } from './types.ts';

/** How long changes that a closing page left unsent are still what the shopper wants. */
const UNSENT_LIFE = 60_000;

/** Sends the changes that the previous page had no time for. They never left it, so none can be doubled. */
export function resume(engine: Engine, unsent: Stored<{ at: number; changes: Change[] }>): void {
  const { at, changes } = unsent.read();
  unsent.write({ changes: [] });
  if (!Array.isArray(changes) || !(Date.now() - Number(at) < UNSENT_LIFE)) return;
  for (const change of changes as (Change | null)[]) {
    if (!change || !(change.kind === 'coupon' || change.quantity >= 0)) continue;
    engine.queue.submit(change).catch((cause: unknown) => {
      engine.tell({ type: 'error', error: toTillError(cause) });
    });
  }
}
