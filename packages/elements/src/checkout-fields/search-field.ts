import type { FieldDefinition, FieldOption } from '@tillkit/core/internal/fields';
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { t } from './strings.ts';
import type { FieldView, Widget, WidgetHost } from './widgets.ts';

const PAUSE_MS = 200;
const MOST_SHOWN = 100;

/** Each form's last choices, so that a field that was hidden for a while still knows its label. */
const chosen = new WeakMap<Element, Record<string, FieldOption | undefined>>();

const fold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').trim().toLowerCase();

/** A select that is searched by typing: an ARIA combobox with a list. */
export function create(host: WidgetHost): Widget {
  const { element } = host;
  /** What was typed since the last choice. */
  let typed: string | undefined;
  let options: FieldOption[] = [];
  let state: 'closed' | 'searching' | 'found' | 'failed' = 'closed';
  let active = -1;
  let request: AbortController | undefined;

  function show(next: typeof state, found: FieldOption[] = []): void {
    request?.abort();
    state = next;
    options = found.slice(0, MOST_SHOWN);
    active = typed && options.length ? 0 : -1;
    element.requestUpdate();
  }

  async function search(field: FieldDefinition): Promise<void> {
    const text = typed?.trim() ?? '';
    if (!field.search) {
      show(
        'found',
        field.options?.filter(({ label }) => fold(label).includes(fold(text))),
      );
      return;
    }
    show('searching');
    const { signal } = (request = new AbortController());
    const isStale = (): boolean => signal.aborted;
    if (text) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    if (isStale()) return;
    try {
      const found = await field.search(text, host.values(), signal);
      if (!isStale()) show('found', found);
    } catch {
      if (!isStale()) show('failed');
    }
  }

  function choose(option: FieldOption): void {
    chosen.set(element, { ...chosen.get(element), [host.name]: option });
    typed = undefined;
    show('closed');
    host.commit(option.value);
  }

  function onKey(event: KeyboardEvent, { field, id }: FieldView): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const option = options[active];
    if (event.isComposing) return;
    if (step && state === 'closed') void search(field);
    else if (step) {
      active =
        active < 0 && step < 0
          ? options.length - 1
          : (active + step + options.length) % (options.length || 1);
      element
        .querySelector(`#${CSS.escape(`${id}-${String(active)}`)}`)
        ?.scrollIntoView({ block: 'nearest' });
      element.requestUpdate();
    } else if (state === 'closed') return;
    else if (event.key === 'Escape') show('closed');
    else if (event.key !== 'Enter') return;
    else if (option) choose(option);
    event.preventDefault();
  }

  function onBlur(): void {
    const named = options.filter(({ label }) => fold(label) === fold(typed ?? ''));
    if (named[0] && !named[1]) choose(named[0]);
    else show('closed');
  }

  function status(): string {
    if (state === 'closed') return '';
    if (state !== 'found') return t(element, state === 'failed' ? 'fieldSearchFailed' : 'fieldSearching');
    if (options.length) return t(element, 'fieldMatches', { count: options.length });
    return t(element, typed ? 'fieldNoMatches' : 'fieldTypeToSearch');
  }

  return {
    problem: (value) => (!value && typed?.trim() ? t(element, 'fieldPickMatch') : undefined),
    reset() {
      typed = undefined;
      show('closed');
    },
    render(view) {
      const { field, id, value, required, error, describedBy } = view;
      if (value) typed = undefined;
      const label = [chosen.get(element)?.[field.name], ...(field.options ?? [])].find(
        (option) => value && option?.value === value,
      )?.label;
      return html`<div class="till-select">
        <input
          class="till-input"
          type="text"
          role="combobox"
          autocomplete="off"
          spellcheck="false"
          aria-autocomplete="list"
          id=${id}
          placeholder=${field.placeholder ?? nothing}
          .value=${live(typed ?? label ?? String(value))}
          aria-controls="${id}-list"
          aria-expanded=${options.length > 0}
          aria-activedescendant=${options[active] ? `${id}-${String(active)}` : nothing}
          aria-required=${required}
          aria-invalid=${!!error}
          aria-describedby=${describedBy}
          @input=${(event: Event) => {
            typed = (event.target as HTMLInputElement).value;
            if (value) host.commit('');
            void search(field);
          }}
          @click=${() => state === 'closed' && search(field)}
          @keydown=${(event: KeyboardEvent) => {
            onKey(event, view);
          }}
          @blur=${onBlur}
        />
        <div
          class=${state === 'closed' ? 'unseen' : 'till-popup'}
          @mousedown=${(event: Event) => {
            event.preventDefault();
          }}
        >
          <div
            role="listbox"
            tabindex="-1"
            id="${id}-list"
            aria-labelledby="${id}-label"
            ?hidden=${!options.length}
          >
            ${options.map(
              (option, index) =>
                html`<div
                  role="option"
                  id="${id}-${index}"
                  aria-selected=${index === active}
                  @click=${() => {
                    choose(option);
                  }}
                >
                  ${option.label}
                </div>`,
            )}
          </div>
          <div role="status" class=${options.length ? 'unseen' : 'till-hint'}>${status()}</div>
        </div>
      </div>`;
    },
  };
}
