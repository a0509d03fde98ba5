import { shared } from '@tillkit/core/internal';
import {
  applies,
  readValue,
  usableFields,
  type FieldDefinition,
  type FieldValue,
  type FieldValues,
} from '@tillkit/core/internal/fields';
import { html, type PropertyValues, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { property } from '../base/decorators.ts';
import { define } from '../base/define.ts';
import { emit } from '../base/events.ts';
import { baseStyles } from '../base/styles.ts';
import './change-event.ts';
import { styles } from './checkout-fields.styles.ts';
import { namesOf, renderField } from './controls.ts';
import { Entries, jsonFields } from './entries.ts';
import { registry } from './field-types.ts';
import { fieldNameOf, Inputs, type Control } from './inputs.ts';
import { controlStyles, LightElement } from './light-dom.ts';
import { messageFor } from './messages.ts';
import { Presses } from './presses.ts';
import { t } from './strings.ts';
import { Widgets } from './widgets.ts';

/**
 * Form fields from a list of definitions, in the light DOM. Inside a `form` it submits its values, stops the
 * form while one is invalid, and resets with it.
 *
 * @tag till-checkout-fields
 * @fires till-field-change - A field changed. `detail` has `name`, `value`, `values`, and `committed`, which is false during typing.
 */
export class TillCheckoutFields extends LightElement {
  static override styles = [baseStyles, controlStyles, styles];
  /** @internal */
  static formAssociated = true;

  /** The field definitions. As an attribute, JSON. */
  @property({ converter: jsonFields }) fields: FieldDefinition[] = [];
  /** The prefix of input names. `billing` and `shipping` are also the `autocomplete` section. */
  @property({ converter: (typed) => typed?.trim() ?? '' }) group = '';
  /** The server's messages by field name. Each shows until its field changes. */
  @property({ attribute: false }) errors: Record<string, string | undefined> = {};
  /** What `required` and `hidden` rules are checked against. By default, the values. */
  @property({ attribute: false }) ruleData?: object;

  #serial = ++shared('field forms', () => ({ count: 0 })).count;
  #internals = this.attachInternals();
  #inputs = new Inputs(this);
  #presses = new Presses(this);
  #widgets = new Widgets(this, (name, value) => {
    this.#enter(name, value, true);
  });
  #state = new Entries();
  #definitions?: unknown;
  #rendering = false;
  /** Fields whose own error shows, whose server error is out of date, and whose typing is not committed. */
  #revealed = new Set<string>();
  #corrected = new Set<string>();
  #typing = new Set<string>();

  constructor() {
    super();
    for (const type of ['input', 'change']) this.addEventListener(type, this.#onEntry);
    this.addEventListener('focusout', this.#onLeave);
    this.addEventListener('invalid', this.#onInvalid, true);
  }

  get #entries(): Entries {
    if (this.#definitions !== this.fields)
      this.#state.fields = usableFields((this.#definitions = this.fields));
    return this.#state;
  }

  /** Every value by field name, those of hidden fields too. Setting it replaces them all. */
  @property({ attribute: false })
  get values(): FieldValues {
    return this.#entries.values;
  }

  set values(values: FieldValues | undefined) {
    this.#entries.values = values ?? {};
  }

  /** The values that a form would submit. */
  get visibleValues(): FieldValues {
    return this.#entries.valuesOf(this.#visible);
  }

  get #visible(): FieldDefinition[] {
    return this.#entries.visible(this.ruleData);
  }

  /** Whether every visible field is valid. The server's `errors` do not count. */
  checkValidity(): boolean {
    return !this.#visible.some((field) => this.#problem(field));
  }

  /** Like `checkValidity`, but shows the errors and focuses the first. */
  reportValidity(): boolean {
    const first = this.#reveal();
    if (first) this.focusField(first.name);
    return !first;
  }

  /** @internal */
  focusField(name: string): void {
    const control = this.#inputs.focusable(name);
    control?.focus({ preventScroll: true });
    control?.scrollIntoView({ block: 'center' });
  }

  /** @internal */
  formResetCallback(): void {
    this.#state = new Entries();
    this.#definitions = undefined;
    this.errors = {};
    this.#revealed.clear();
    this.#typing.clear();
    this.#inputs.forget();
    this.#widgets.keep([]);
    this.#renderNow();
  }

  #isRequired(field: FieldDefinition): boolean {
    return applies(field.required, this.ruleData ?? this.values);
  }

  #problem(field: FieldDefinition): string {
    if (field.type === 'hidden') return '';
    if (field.type === 'date' && this.#inputs.of(field.name)[0]?.validity.badInput)
      return t(this, 'fieldDate');
    const value = this.#entries.value(field);
    return (
      this.#widgets.of(field)?.problem(String(value), field) ??
      messageFor(this, field, this.#isRequired(field), value)
    );
  }

  #renderNow(): void {
    this.requestUpdate();
    if (this.hasUpdated) this.performUpdate();
  }

  #reveal(): FieldDefinition | undefined {
    const invalid = this.#visible.filter((field) => this.#problem(field));
    for (const { name } of invalid) this.#revealed.add(name);
    this.#renderNow();
    return invalid[0];
  }

  #announce(fields: FieldDefinition[], committed: boolean): void {
    const { values } = this;
    for (const { name } of fields)
      emit(this, 'till-field-change', { name, value: values[name] ?? '', values, committed });
  }

  #enter(name: string | undefined, typed: FieldValue, committed: boolean): void {
    const entries = this.#entries;
    const field = entries.field(name);
    if (!field) return;
    const value = readValue(field, typed);
    const isNew = value !== entries.value(field);
    const cleared = entries.enter(field, committed ? value : typed, (other) =>
      this.#inputs.isAutofilling(other.name, field.name),
    );
    for (const other of cleared) {
      this.#revealed.delete(other.name);
      this.#corrected.add(other.name);
      this.#widgets.of(other)?.reset?.();
    }
    if (isNew) this.#corrected.add(field.name);
    if (isNew && !committed) this.#typing.add(field.name);
    const endsTyping = committed && this.#typing.delete(field.name);
    this.#renderNow();
    if (isNew || endsTyping) this.#announce([field, ...cleared], committed);
  }

  #onEntry = (event: Event): void => {
    const control = (event.target as Element).closest<Control>('[data-control]');
    if (!control || this.#rendering) return;
    const committed = event.type === 'change' || control.matches('select, [type=checkbox], [type=radio]');
    this.#enter(fieldNameOf(control), this.#inputs.take(event, control), committed);
  };

  #onLeave = ({ target, relatedTarget }: FocusEvent): void => {
    const name = fieldNameOf(target);
    const field = this.#entries.field(name);
    const staysInside = this.contains(relatedTarget as Node | null) && fieldNameOf(relatedTarget) === name;
    // Focus also leaves when a render moves the control, and when the shopper turns to another window.
    if (!field || staysInside || this.#rendering || this.#active === target) return;
    if (this.#typing.has(field.name)) this.#enter(name, this.#entries.value(field), true);
    this.#presses.after(() => {
      this.#revealed.add(field.name);
      this.requestUpdate();
    });
  };

  /** A script's `checkValidity()` fires `invalid` too, and must show nothing. */
  #onInvalid = (event: Event): void => {
    const { form } = this.#internals;
    if (!form || this.#presses.submitting !== form) return;
    const first = this.#reveal();
    const invalid = [...form.querySelectorAll(':invalid:not(fieldset)')];
    // The browser still has to point out what is wrong with the form's other controls.
    if (!first || !invalid.every((control) => control.closest(this.localName))) return;
    event.preventDefault();
    if (this.contains(invalid[0] ?? null)) this.focusField(first.name);
  };

  get #active(): Element | null {
    return (this.getRootNode() as Document).activeElement;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    registry.forms.add(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    registry.forms.delete(this);
  }

  protected override update(changed: PropertyValues): void {
    if (changed.has('errors')) this.#corrected.clear();
    const focused = this.contains(this.#active) ? fieldNameOf(this.#active) : undefined;
    this.#rendering = true;
    super.update(changed);
    this.#rendering = false;
    const visible = this.#visible;
    this.#widgets.keep(visible);
    for (const field of visible) this.#inputs.write(field.name, this.#entries.shown(field));
    if (focused && !this.contains(this.#active)) this.#inputs.focusable(focused)?.focus();
    const first = visible.find((field) => this.#problem(field));
    this.#internals.setValidity(
      { customError: !!first },
      first && this.#problem(first),
      first && this.#inputs.focusable(first.name),
    );
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('fields')) this.#announce(this.#entries.resolve(), true);
  }

  #renderField(field: FieldDefinition): TemplateResult {
    const problem = this.#revealed.has(field.name) ? this.#problem(field) : '';
    if (!problem) this.#revealed.delete(field.name);
    const errors = this.#corrected.has(field.name) ? undefined : (this.errors as typeof this.errors | null);
    const view = {
      ...namesOf(field, this.group, this.#serial),
      field,
      value: this.#entries.value(field),
      required: this.#isRequired(field),
      error: problem || (errors?.[field.name] ?? ''),
    };
    return renderField(this, view, this.#widgets.of(field));
  }

  override render(): TemplateResult {
    const fields = repeat(
      this.#visible,
      ({ name }) => name,
      (field) => this.#renderField(field),
    );
    return html`<div class="till-fields">${fields}</div>`;
  }
}

define('till-checkout-fields', TillCheckoutFields);

declare global {
  interface HTMLElementTagNameMap {
    'till-checkout-fields': TillCheckoutFields;
  }
}
