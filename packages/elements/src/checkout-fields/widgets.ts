import { warn } from '@tillkit/core/internal';
import {
  BUILT_IN,
  type FieldDefinition,
  type FieldValue,
  type FieldValues,
} from '@tillkit/core/internal/fields';
import { html } from 'lit';
import type { TillElement } from '../base/element.ts';
import { registry, type FieldType } from './field-types.ts';
import { t } from './strings.ts';

/** A visible field, as it is to be drawn. */
export interface FieldView {
  field: FieldDefinition;
  id: string;
  /** The name that a form submits. */
  name: string;
  value: FieldValue;
  required: boolean;
  error: string;
  describedBy: string;
  autocomplete?: string;
}

export interface WidgetHost {
  element: TillElement;
  name: string;
  values(): FieldValues;
  commit(value: string): void;
}

/** A control with a state of its own. A hidden input beside it submits its value. */
export interface Widget {
  render(view: FieldView): unknown;
  /** What is wrong with it, ahead of what the schema says. */
  problem(value: string, field: FieldDefinition): string | undefined;
  /** Forgets what was typed, and drops work under way. */
  reset?(): void;
}

function registered(type: FieldType, field: FieldDefinition): Widget {
  const control = type.create(field);
  if (control.matches('input, select, textarea')) control.classList.add('till-input');
  control.dataset.control = '';
  return {
    render({ id, required, error, describedBy }) {
      control.id = id;
      control.ariaRequired = String(required);
      control.ariaInvalid = String(!!error);
      control.setAttribute('aria-labelledby', `${id}-label`);
      control.setAttribute('aria-describedby', describedBy);
      return control;
    },
    problem: (value, current) => (value ? type.validate?.(value, current) : undefined),
  };
}

/** Stands in for a widget until its file has arrived. */
function lazy(host: WidgetHost, loading: Promise<{ create(host: WidgetHost): Widget }>): Widget {
  let widget: Widget | undefined;
  let failed = false;
  void loading
    .then(
      (module) => (widget = module.create(host)),
      () => (failed = true),
    )
    .then(() => {
      host.element.requestUpdate();
    });
  return {
    render: (view) =>
      widget?.render(view) ??
      (failed
        ? html`<p class="till-error" role="alert">${t(host.element, 'fieldNotLoaded')}</p>`
        : html`<div class="till-input skeleton"></div>`),
    problem: (value, field) => widget?.problem(value, field),
    reset: () => widget?.reset?.(),
  };
}

/** Gives undefined for a field that is a plain native control. */
function widgetFor(field: FieldDefinition, host: WidgetHost): Widget | undefined {
  const { type = 'text', name } = field;
  if (type === 'search') return lazy(host, import('./search-field.ts'));
  if (type === 'file') return lazy(host, import('./file-field.ts'));
  if (BUILT_IN.test(type)) return undefined;
  const custom = registry.types.get(type);
  try {
    if (custom) return registered(custom, field);
    warn(`Field "${name}" is shown as text. Correct its type "${type}", or add it with registerFieldType().`);
  } catch (error) {
    warn(`Field "${name}" is shown as text. Correct create() of its type "${type}": ${String(error)}`);
  }
  return undefined;
}

/** The widgets of one form, each kept for as long as its field shows. */
export class Widgets {
  #made = new Map<string, { type?: string; widget: Widget }>();
  #element: TillElement & { values: FieldValues };
  #commit: (name: string, value: string) => void;

  constructor(element: TillElement & { values: FieldValues }, commit: (name: string, value: string) => void) {
    this.#element = element;
    this.#commit = commit;
  }

  of(field: FieldDefinition): Widget | undefined {
    const { name, type } = field;
    const made = this.#made.get(name);
    if (made && made.type === type) return made.widget;
    made?.widget.reset?.();
    const widget = widgetFor(field, {
      element: this.#element,
      name,
      values: () => this.#element.values,
      commit: (value) => {
        this.#commit(name, value);
      },
    });
    if (widget) this.#made.set(name, { type, widget });
    return widget;
  }

  keep(fields: FieldDefinition[]): void {
    for (const [name, { widget }] of this.#made) {
      if (fields.some((field) => field.name === name)) continue;
      widget.reset?.();
      this.#made.delete(name);
    }
  }
}
