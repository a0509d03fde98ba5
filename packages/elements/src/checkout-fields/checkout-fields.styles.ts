import { css } from 'lit';

export const styles = css`
  .till-fields {
    display: flex;
    flex-wrap: wrap;
    gap: 1em 0.875em;
  }
  .till-field {
    position: relative;
    flex: 1 1 100%;
    min-width: 0;
  }
  .till-field[data-half] {
    flex-basis: max(11em, 40%);
  }
  .till-optional {
    color: var(--_muted);
    font-weight: 400;
  }
  .till-popup {
    position: absolute;
    z-index: 10;
    inset-block-start: calc(100% + 0.3em);
    inset-inline: 0;
    padding: 0.3em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: 0 0.5em 1.5em rgb(0 0 0 / 0.16);
  }
  [role='listbox'] {
    max-height: 15em;
    overflow-y: auto;
  }
  [role='option'],
  .till-popup > .till-hint {
    padding: 0.6em;
    border-radius: calc(var(--_radius) * 0.6);
  }
  [role='option']:hover {
    background: var(--_tint);
    cursor: pointer;
  }
  [role='option'][aria-selected='true'] {
    outline: 1px solid transparent;
    outline-offset: -1px;
    background: var(--_border);
  }
  .till-input[type='file'] {
    padding: 0.4em;
    border-style: dashed;
    cursor: pointer;
  }
  .till-input::file-selector-button {
    height: 100%;
    margin-inline-end: 0.8em;
    padding: 0 0.9em;
    border: 0;
    border-radius: calc(var(--_radius) * 0.6);
    background: var(--_border);
    color: inherit;
    font: inherit;
    font-size: 0.875em;
    font-weight: 600;
    cursor: pointer;
  }
  .till-file {
    display: flex;
    align-items: center;
    gap: 0.8em;
  }
  .till-file-name {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  progress {
    width: 30%;
    accent-color: var(--_accent);
  }
`;
