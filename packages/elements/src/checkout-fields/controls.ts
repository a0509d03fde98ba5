import type { FieldDefinition } from '@tillkit/core/internal/fields';
import { html, nothing, type TemplateResult } from 'lit';
import { t } from './strings.ts';
import type { FieldView, Widget } from './widgets.ts';

const INPUT_MODES: Record<string, string | undefined> = { email: 'email', tel: 'tel', number: 'decimal' };

/** The `autocomplete` attribute, in the group's section if that is one which browsers know. */
function autocompleteOf({ autocomplete, type }: FieldDefinition, group: string): string | undefined {
  const token = autocomplete ?? (type === 'email' || type === 'tel' ? type : undefined);
  const isPlain = token && !/^(on|off)$|\s|password/.test(token);
  return isPlain && /^(billing|shipping)$/.test(group) ? `${group} ${token}` : token;
}

/** `serial` keeps the ids of two forms on a page apart. */
export function namesOf(
  field: FieldDefinition,
  group: string,
  serial: number,
): Pick<FieldView, 'name' | 'id' | 'describedBy' | 'autocomplete'> {
  const name = group ? `${group}_${field.name}` : field.name;
  const id = `${name.replace(/\s/g, '_')}-${String(serial)}`;
  const describedBy = `${id}-error${field.description ? ` ${id}-hint` : ''}`;
  return { name, id, describedBy, autocomplete: autocompleteOf(field, group) };
}

/** Texts and choices are written by `Inputs`, not bound here: a binding would fight with autofill. */
function control(host: Element, view: FieldView): TemplateResult {
  const { field, id, name, required, error, describedBy, autocomplete } = view;
  const { type = 'text', options = [], placeholder } = field;
  if (type === 'select') {
    const prompt = options.find(({ value }) => !value)?.label ?? placeholder ?? t(host, 'fieldSelect');
    return html`<span class="till-select">
      <select
        class="till-input"
        data-control
        id=${id}
        name=${name}
        ?required=${required}
        autocomplete=${autocomplete ?? nothing}
        aria-invalid=${!!error}
        aria-describedby=${describedBy}
      >
        <option value="">${prompt}</option>
        ${options.map(({ value, label }) => (value ? html`<option value=${value}>${label}</option>` : nothing))}
      </select>
    </span>`;
  }
  if (type === 'textarea') {
    return html`<textarea
      class="till-input"
      data-control
      rows="3"
      id=${id}
      name=${name}
      ?required=${required}
      placeholder=${placeholder ?? nothing}
      autocomplete=${autocomplete ?? nothing}
      aria-invalid=${!!error}
      aria-describedby=${describedBy}
    ></textarea>`;
  }
  // A number input drops what it cannot read, such as "1,5", and changes under the scroll wheel.
  const native = /^(email|tel|date|password)$/.test(type) ? type : 'text';
  // The decimal keypad has no minus key.
  const inputMode = field.inputmode ?? (Number(field.min) < 0 ? undefined : INPUT_MODES[type]);
  const limits = type === 'date' ? field : undefined;
  return html`<input
    class="till-input"
    data-control
    type=${native}
    id=${id}
    name=${name}
    ?required=${required}
    placeholder=${placeholder ?? nothing}
    autocomplete=${autocomplete ?? nothing}
    inputmode=${inputMode ?? nothing}
    min=${limits?.min ?? nothing}
    max=${limits?.max ?? nothing}
    spellcheck="false"
    aria-invalid=${!!error}
    aria-describedby=${describedBy}
  />`;
}

/** A field with its label, description and error. */
export function renderField(host: Element, view: FieldView, widget?: Widget): TemplateResult {
  const { field, id, name, value, required, error, describedBy } = view;
  const carrier = html`<input type="hidden" name=${name} value=${value} />`;
  if (field.type === 'hidden') return carrier;

  const label = html`${field.label}${required ? nothing : html` <span class="till-optional">${t(host, 'fieldOptional')}</span>`}`;
  let body;
  if (field.type === 'checkbox') {
    body = html`<label class="till-choice">
      <input
        type="checkbox"
        data-control
        value="1"
        id=${id}
        name=${name}
        ?required=${required}
        aria-invalid=${!!error}
        aria-describedby=${describedBy}
      />
      <span>${label}</span>
    </label>`;
  } else if (field.type === 'radio') {
    body = html`<fieldset
      role="radiogroup"
      id=${id}
      aria-required=${required}
      aria-invalid=${!!error}
      aria-describedby=${describedBy}
    >
      <legend class="till-label">${label}</legend>
      ${field.options?.map(
        (option) =>
          html`<label class="till-choice">
            <input type="radio" data-control name=${name} value=${option.value} />
            <span>${option.label}</span>
          </label>`,
      )}
    </fieldset>`;
  } else {
    body = html`<label class="till-label" id="${id}-label" for=${id}>${label}</label>
      ${widget ? [widget.render(view), carrier] : control(host, view)}`;
  }
  return html`<div class="till-field" data-field=${field.name} ?data-half=${field.half}>
    ${body}
    ${field.description ? html`<p class="till-hint" id="${id}-hint">${field.description}</p>` : nothing}
    <p class="till-error" id="${id}-error" aria-live="polite">${error || nothing}</p>
  </div>`;
}
