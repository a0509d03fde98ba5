import type { ReactiveController, ReactiveControllerHost } from 'lit';

const EVENTS = ['mousedown', 'mouseup', 'click', 'dragend', 'keydown', 'input', 'contextmenu'];

/** Follows the mouse button, and the mouse events that a tap ends in. */
export class Presses implements ReactiveController {
  /** The form whose submit button is being activated, by pointer or by Enter. */
  submitting?: HTMLFormElement | null;
  #waiting?: (() => void)[];

  constructor(host: ReactiveControllerHost) {
    host.addController(this);
  }

  hostConnected(): void {
    for (const type of EVENTS) addEventListener(type, this, true);
  }

  hostDisconnected(): void {
    for (const type of EVENTS) removeEventListener(type, this, true);
    this.#waiting = undefined;
  }

  /** Runs what may move the page once the press is over, so that its click lands where it was aimed. */
  after(task: () => void): void {
    if (this.#waiting) this.#waiting.push(task);
    else task();
  }

  handleEvent(event: Event): void {
    if (event.type === 'mousedown') {
      this.#waiting ??= [];
      return;
    }
    if (event.type === 'click')
      this.submitting = (event.composedPath() as HTMLButtonElement[]).find(
        ({ type }) => type === 'submit',
      )?.form;
    const waiting = this.#waiting;
    this.#waiting = undefined;
    setTimeout(() => {
      this.submitting = undefined;
      for (const task of waiting ?? []) this.after(task);
    });
  }
}
