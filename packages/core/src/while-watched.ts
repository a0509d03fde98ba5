import type { WritableAtom } from 'nanostores';

/** Covers an element being moved, or one view replacing another. */
const GRACE = 1000;

/**
 * Calls `start` when a store gets its first listener, and aborts the signal shortly after the last has left.
 * It is nanostores' `onMount` without the event system beneath, which nothing else here needs.
 */
export function whileWatched<Value>(store: WritableAtom<Value>, start: (signal: AbortSignal) => void): void {
  const listen = store.listen.bind(store);
  let running: AbortController | undefined;
  store.listen = (listener) => {
    if (!running) start((running = new AbortController()).signal);
    return listen(listener);
  };
  store.off = () =>
    setTimeout(() => {
      if (store.lc) return;
      running?.abort();
      running = undefined;
    }, GRACE);
}
