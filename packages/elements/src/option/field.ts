import { lengthOf, type OptionForm, type ProductOption } from '@tillkit/core/internal/extras';
import { html, type TemplateResult } from 'lit';
import { icon } from '../base/icon.ts';
import { t } from './strings.ts';

const CHEVRON = 'm7 10 5 5 5-5';
const MISSING = {
  text: 'extraFillIn',
  textarea: 'extraFillIn',
  select: 'extraPick',
  checkbox: 'extraTick',
} as const;

/** Keys hold no colon, so these ids cannot clash. */
export const controlId = ({ key }: ProductOption): string => `control:${key}`;

function messageOf(host: Element, form: OptionForm, option: ProductOption): string {
  const problem = form.problemOf(option);
  if (problem === 'too-long') return t(host, 'extraTooLong', { count: option.maxLength ?? 0 });
  return problem ? t(host, problem === 'unused' ? 'extraUnused' : MISSING[option.type]) : '';
}

/** No `maxlength`: it counts an emoji twice, and cuts pasted text short without a word. */
function renderControl(
  host: Element,
  form: OptionForm,
  option: ProductOption,
  value: string,
): TemplateResult {
  const { key, type, required } = option;
  const id = controlId(option);
  const notes = `limit:${key} error:${key}`;
  const invalid = !!form.problemOf(option);
  if (type === 'checkbox')
    return html`<input
      part="control"
      type="checkbox"
      id=${id}
      aria-describedby=${notes}
      aria-invalid=${invalid}
      aria-required=${required}
      .checked=${!!value}
    />`;
  if (type === 'textarea')
    return html`<textarea
      part="control"
      class="box"
      rows="3"
      dir="auto"
      id=${id}
      aria-describedby=${notes}
      aria-invalid=${invalid}
      aria-required=${required}
      .value=${value}
    ></textarea>`;
  if (type !== 'select')
    return html`<input
      part="control"
      class="box"
      dir="auto"
      autocomplete="off"
      id=${id}
      aria-describedby=${notes}
      aria-invalid=${invalid}
      aria-required=${required}
      .value=${value}
    />`;
  return html`<div class="menu">
    <select
      part="control"
      class="box"
      id=${id}
      aria-describedby=${notes}
      aria-invalid=${invalid}
      aria-required=${required}
    >
      <option value="" .selected=${!value}>${t(host, 'extraChoose')}</option>
      ${option.choices.map((choice) => html`<option value=${choice} .selected=${choice === value}>${choice}</option>`)}
    </select>
    ${icon(CHEVRON)}
  </div>`;
}

export function renderField(host: Element, form: OptionForm, option: ProductOption): TemplateResult {
  const { key, maxLength: max } = option;
  const value = form.$values.get().get(key) ?? '';
  const control = renderControl(host, form, option, value);
  const name = html`${option.label}
  ${option.required ? '' : html`<span class="muted">${t(host, 'extraOptional')}</span>`}`;
  const enter = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    form.set(option, option.type === 'checkbox' ? (input.checked ? '1' : '') : input.value);
  };

  return html`<div part="field" @input=${enter} @change=${() => form.touch(option)}>
    ${
      option.type === 'checkbox'
        ? html`<label part="label" class="tick">${control}<span>${name}</span></label>`
        : html`<div class="head">
              <label part="label" for=${controlId(option)}>${name}</label>
              ${max && html`<span part="count" class="muted" dir="ltr" aria-hidden="true">${t(host, 'extraCount', { length: lengthOf(value), max })}</span>`}
            </div>
            ${control}`
    }
    <span id="limit:${key}" hidden>${max && t(host, 'extraLimit', { count: max })}</span>
    <p part="error" class="error" role="alert" id="error:${key}">${messageOf(host, form, option)}</p>
  </div>`;
}
