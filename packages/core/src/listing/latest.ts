import { atom, type ReadableAtom } from 'nanostores';
import { toTillError, type TillError } from '../errors.ts';

/** While `loading`, `value` is the answer to an earlier question. */
export interface Answer<Value> {
  value?: Value;
  error?: TillError;
  loading: boolean;
}

export interface Latest<Value> {
  $state: ReadableAtom<Answer<Value>>;
  /** Does nothing when `key` is that of the last question. */
  ask(key: string, load: () => Promise<Value>): void;
  retry(): void;
}

/** Holds the answer to the newest question. Replies to older ones are dropped, whenever they come. */
export function createLatest<Value>(): Latest<Value> {
  const $state = atom<Answer<Value>>({ loading: true });
  let question: { key: string; load: () => Promise<Value> } | undefined;

  function run(key: string, load: () => Promise<Value>): void {
    const own = (question = { key, load });
    const { value } = $state.get();
    $state.set({ value, loading: true });
    void load()
      .then(
        (fresh) => ({ value: fresh }),
        (cause: unknown) => ({ value, error: toTillError(cause) }),
      )
      .then((result) => {
        if (own === question) $state.set({ ...result, loading: false });
      });
  }

  return {
    $state,
    ask(key, load) {
      if (key !== question?.key) run(key, load);
    },
    retry() {
      if (question) run(question.key, question.load);
    },
  };
}
