import type { TillElement } from '../base/element.ts';

/** More than a phone shows at once. */
const FIRST_BATCH = 8;

/** Draws a grid's first list in batches that double, so that the top cards work before the rest are made. */
export class Batches {
  #size = FIRST_BATCH;
  #next?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: TillElement) {}

  /** How many of the cards to draw now. The host renders again until that is all of them. */
  share(total: number): number {
    if (total <= this.#size) return (this.#size = Infinity);
    clearTimeout(this.#next);
    this.#next = setTimeout(() => {
      this.#size *= 2;
      this.host.requestUpdate();
    });
    return this.#size;
  }
}
