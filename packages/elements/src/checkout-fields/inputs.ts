import type { FieldValue } from '@tillkit/core/internal/fields';

export type Control = HTMLInputElement;

/** How long after filling one field a browser or password manager may still be filling the others. */
const AUTOFILL_MS = 500;

export const fieldNameOf = (target: EventTarget | null): string | undefined =>
  (target as Element | null)?.closest<HTMLElement>('[data-field]')?.dataset.field;

const isToggle = (control: Control): boolean => /^(checkbox|radio)$/.test(control.type);
const stateOf = (control: Control): FieldValue => (isToggle(control) ? control.checked : control.value);

/** Keeps the controls in step with the values, without overwriting what autofill has yet to announce. */
export class Inputs {
  #host: Element;
  #known = new WeakMap<Control, { state: FieldValue; choices?: string }>();
  #filledAt = new WeakMap<Control, number>();

  constructor(host: Element) {
    this.#host = host;
  }

  of(name: string, selector = '[data-control]'): Control[] {
    return [...this.#host.querySelectorAll<Control>(`[data-field="${CSS.escape(name)}"] ${selector}`)];
  }

  /** What the keyboard should go to for a field. */
  focusable(name: string): Control | undefined {
    const controls = this.of(name, ':is([data-control], input:not([type=hidden]), button)');
    return controls.find(({ checked }) => checked) ?? controls[0];
  }

  /** The value that an `input` or `change` event brings. */
  take(event: Event, control: Control): FieldValue {
    this.#known.set(control, { ...this.#known.get(control), state: stateOf(control) });
    if (event.type === 'input') {
      const isTyped = /^(insert(?!Replacement)|delete|history)/.test((event as InputEvent).inputType);
      // A choice made by hand looks like autofill, so it counts only within the same task.
      const isChoice = control.localName === 'select' || isToggle(control);
      this.#filledAt.set(control, isTyped ? -Infinity : performance.now());
      if (isChoice) setTimeout(() => this.#filledAt.delete(control));
    }
    return control.type === 'checkbox' ? control.checked : control.value;
  }

  write(name: string, value: FieldValue): void {
    for (const control of this.of(name)) {
      const state = control.type === 'radio' ? control.value === value : value;
      const choices = [...control.querySelectorAll('option')].map((option) => option.value).join();
      const known = this.#known.get(control);
      if (known?.state === state && known.choices === choices && control.type !== 'radio') continue;
      if (stateOf(control) !== state)
        Object.assign(control, { [isToggle(control) ? 'checked' : 'value']: state });
      this.#known.set(control, { state, choices });
    }
  }

  /** Whether a field is being filled in the same go as `parent`. */
  isAutofilling(name: string, parent: string): boolean {
    const isMarked = (control: Control): boolean => control.matches(':is(:autofill, :-webkit-autofill)');
    return this.of(name).some(
      (control) =>
        (!isToggle(control) && stateOf(control) !== this.#known.get(control)?.state) ||
        performance.now() - (this.#filledAt.get(control) ?? -Infinity) < AUTOFILL_MS ||
        (isMarked(control) && this.of(parent).some(isMarked)),
    );
  }

  /** After a form's reset, the controls no longer hold what was written. */
  forget(): void {
    this.#known = new WeakMap();
    this.#filledAt = new WeakMap();
  }
}
