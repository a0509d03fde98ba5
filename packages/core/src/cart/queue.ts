import { toTillError, type TillError } from '../errors.ts';
import type { Mirror, Result } from './mirror.ts';
import type { Gain } from './settle.ts';
import type { Tabs } from './tabs.ts';
import type { Change } from './types.ts';

/** How long a quantity waits for the next click on its stepper. */
const STEPPER_PAUSE = 400;

interface Job {
  change: Change;
  finish(result: Result): void;
}

export interface QueueHooks {
  /** The changes under way or the confirmed cart are different now. */
  moved(): void;
  /** A read ended. */
  read(error?: TillError): void;
  /** The queue ran empty after sending these changes. */
  wrote(changes: Change[]): void;
}

/** Sends one cart request at a time, and gathers what waits into as few as it can. */
export interface Queue {
  submit(change: Change): Promise<Gain | undefined>;
  /** Reads the cart at the next turn. */
  refresh(): Promise<void>;
  /** Sends what waits without further pause, and resolves when nothing is left. */
  flush(): Promise<void>;
  /** Sent and waiting, in order. */
  changes(): Change[];
  /** Takes out the changes that have not been sent, for the next page to send. */
  withdraw(): Change[];
}

export function createQueue(mirror: Mirror, tabs: Tabs, batchLimit: number, hooks: QueueHooks): Queue {
  const waiting: Job[] = [];
  let sent: Job[] = [];
  let written: Change[] = [];
  let wantsRead = false;
  let running: Promise<void> | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined;

  /** Additions travel apart from other changes, so that a lost reply can be settled from quantities alone. */
  function takeBatch(): Job[] {
    const isAdd = (job?: Job): boolean => job?.change.kind === 'add';
    const end = waiting.findIndex((job) => isAdd(job) !== isAdd(waiting[0]));
    return waiting.splice(0, Math.min(end < 0 ? waiting.length : end, batchLimit));
  }

  function finish(jobs: Job[], resultOf: (index: number) => Result): void {
    sent = [];
    hooks.moved();
    jobs.forEach((job, index) => {
      job.finish(resultOf(index));
    });
  }

  async function takeTurn(): Promise<void> {
    if (wantsRead || mirror.seen !== mirror.version()) {
      wantsRead = false;
      try {
        await mirror.read();
        hooks.read();
      } catch (cause) {
        const error = toTillError(cause);
        hooks.read(error);
        finish(waiting.splice(0), () => error);
      }
    }
    if (pause || !waiting.length) return;

    sent = takeBatch();
    const changes = sent.map((job) => job.change);
    written.push(...changes);
    const results = await mirror
      .write(changes)
      .catch((cause: unknown) => changes.map(() => toTillError(cause)));
    // A refused quantity means that the limits on show are out of date.
    wantsRead ||= changes.some(
      ({ kind }, index) => kind === 'quantity' && (results[index] as TillError | undefined)?.shopMessage,
    );
    finish(sent, (index) => results[index]);
  }

  async function drain(): Promise<void> {
    // Lets the rest of this tick join in.
    await Promise.resolve();
    while (wantsRead || (waiting.length && !pause)) await tabs.turn(takeTurn);
    running = undefined;
    const changes = written;
    written = [];
    if (changes.length) hooks.wrote(changes);
  }

  const run = (): Promise<void> => (running ??= drain());

  function flush(): Promise<void> {
    clearTimeout(pause);
    pause = undefined;
    return run();
  }

  return {
    submit: (change) =>
      new Promise((resolve, reject) => {
        const isStep = change.kind === 'quantity';
        const earlier = waiting.findIndex(
          (job) => isStep && job.change.kind === 'quantity' && job.change.key === change.key,
        );
        const [replaced] = earlier < 0 ? [] : waiting.splice(earlier, 1);
        waiting.push({
          change,
          finish(result) {
            replaced?.finish(result);
            if (result instanceof Error) reject(result);
            else resolve(result);
          },
        });
        hooks.moved();
        if (!isStep || !change.quantity) return void flush();
        clearTimeout(pause);
        pause = setTimeout(() => void flush(), STEPPER_PAUSE);
      }),
    refresh() {
      wantsRead = true;
      return run();
    },
    flush,
    changes: () => [...sent, ...waiting].map((job) => job.change),
    withdraw: () =>
      waiting.splice(0).map((job) => {
        job.finish(undefined);
        return job.change;
      }),
  };
}
