import type { Availability, Option, Selection } from '@tillkit/core/internal/variations';
import { html, nothing, svg, type TemplateResult } from 'lit';
import { t as common } from '../base/strings.ts';
import type { Look } from './display.ts';
import { t } from './strings.ts';

export interface Group extends Look {
  host: Element;
  selection: Selection;
  index: number;
  /** True when the shopper tried to add without this choice. */
  invalid: boolean;
  disabled: boolean;
  choose: (option?: Option) => void;
}

const stateOf = ({ selection }: Group, option: Option): Availability =>
  selection.$state.get().availability.get(option) ?? 'impossible';

/** The option's label, with why it cannot be bought. */
function nameOf(group: Group, option: Option): string {
  const { host } = group;
  const state = stateOf(group, option);
  if (state === 'available') return option.label;
  const reason =
    state === 'impossible'
      ? t(host, 'optionClashes')
      : common(host, state === 'sold-out' ? 'soldOut' : 'unavailable');
  return t(host, 'optionMarked', { option: option.label, reason });
}

/** A picture or a colour. An option with neither is shown as a pill. */
function swatch({ display, colours, selection }: Group, option: Option): TemplateResult | undefined {
  if (display === 'images') {
    const image = selection.imageOf(option);
    return html`<span part="swatch" class="swatch"
        >${image && html`<img src=${image.thumbnail} alt="" loading="lazy" />`}</span
      ><span class="caption">${option.label}</span>`;
  }
  const [first, second] = (display === 'swatches' && colours.get(option)) || [];
  if (!first) return undefined;
  return html`<span part="swatch" class="swatch"
    ><svg viewBox="0 0 2 2">
      <path d="M0 0h2v2H0z" fill=${first} />
      ${second && svg`<path d="M0 0h2v2z" fill=${second} />`}
    </svg></span
  >`;
}

function radio(group: Group, option: Option, chosen: boolean): TemplateResult {
  const state = stateOf(group, option);
  const name = nameOf(group, option);
  const picture = swatch(group, option);
  return html`<label
    part="option ${state}${chosen ? ' chosen' : ''}"
    class="option ${picture ? group.display : 'pills'} ${state} ${chosen ? 'chosen' : ''}"
    title=${picture || state !== 'available' ? name : nothing}
  >
    <input
      type="radio"
      name=${group.index}
      aria-label=${name}
      .checked=${chosen}
      @change=${() => {
        group.choose(option);
      }}
    />
    <span class="face" aria-hidden="true">${picture ?? html`<bdi>${option.label}</bdi>`}</span>
  </label>`;
}

function dropdown(group: Group, chosen?: Option): TemplateResult {
  const { host, attribute, invalid } = group;
  return html`<span class="dropdown"
    ><select
      part="select"
      aria-label=${attribute.label}
      aria-invalid=${invalid}
      @change=${({ target }: Event) => {
        group.choose(attribute.options[(target as HTMLSelectElement).selectedIndex - 1]);
      }}
    >
      <option value="" .selected=${!chosen}>${t(host, 'optionPrompt')}</option>
      ${attribute.options.map(
        (option) =>
          html`<option value=${option.value} .selected=${option === chosen}>
            ${nameOf(group, option)}
          </option>`,
      )}
    </select></span
  >`;
}

/** One attribute: its name, what is chosen, and its radio buttons or dropdown. */
export function renderGroup(group: Group): TemplateResult {
  const { attribute, display, invalid, index } = group;
  const chosen = group.selection.$state.get().choice[index];
  const listed = display === 'dropdown';
  return html`<fieldset
    part="group"
    class=${invalid ? 'invalid' : ''}
    role=${listed ? 'none' : 'radiogroup'}
    aria-label=${listed ? nothing : attribute.label}
    aria-invalid=${listed ? nothing : invalid}
    ?disabled=${group.disabled}
  >
    <legend>
      <bdi part="label" class="label">${attribute.label}</bdi>
      <bdi part="value" class="muted">${listed ? '' : chosen?.label}</bdi>
    </legend>
    <div part="options" class="options">
      ${listed ? dropdown(group, chosen) : attribute.options.map((option) => radio(group, option, option === chosen))}
    </div>
  </fieldset>`;
}
