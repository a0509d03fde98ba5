import { stored } from '../shop/storage.ts';
import type { Engine } from './engine.ts';
import type { Cart, Change } from './types.ts';

interface PageFollower {
  /** Keeps the cart current through other tabs' changes, the Back button and reconnection, until `signal`. */
  start(signal: AbortSignal): void;
  /** Hands the confirmed cart to the other tabs. */
  share(): void;
}

export function followPage(shopUrl: string, engine: Engine): PageFollower {
  const { mirror, queue } = engine;
  const name = `tillkit:v1:${shopUrl}`;
  const unsent = stored<{ at: number; changes: Change[] }>(`v1:unsent:${shopUrl}`, 'sessionStorage');

  function resume(): void {
    if ((unsent.read().changes as Change[] | undefined)?.length)
      void import('./resume.ts').then((module) => {
        module.resume(engine, unsent);
      });
  }

  return {
    share() {
      const channel = new BroadcastChannel(name);
      channel.postMessage([mirror.seen, mirror.cart]);
      channel.close();
    },
    start(signal) {
      const on = (type: string, listener: () => void): void => {
        window.addEventListener(type, listener, { signal });
      };
      const channel = new BroadcastChannel(name);
      signal.onabort = () => {
        channel.close();
      };

      channel.onmessage = ({ data: [version, cart] }: MessageEvent<[string, Cart]>) => {
        // This tab's own message, old news, or news that its next turn will fetch anyway.
        if (mirror.seen === mirror.version() || queue.changes().length) return;
        if (version !== mirror.version()) return void queue.refresh();
        mirror.accept(cart);
        engine.publish();
      };
      on('online', engine.sync);
      on('visibilitychange', () => {
        if (document.hidden) void queue.flush();
        // Also after the Back button. A tab without Tillkit may have changed the cart, and says nothing.
        else {
          engine.sync();
          resume();
        }
      });
      on('beforeunload', () => void queue.flush());
      on('pagehide', () => {
        const changes = queue.withdraw().map((change) => ({ ...change, preview: undefined }));
        if (changes.length) unsent.write({ at: Date.now(), changes });
      });
      resume();
    },
  };
}
