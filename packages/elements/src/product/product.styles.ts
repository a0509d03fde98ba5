import { css } from 'lit';

export const styles = css`
  :host {
    width: 100%;
    min-width: 0;
  }
  .page {
    container-type: inline-size;
    min-height: var(--till-page-height, min(100svh, 56em));
  }
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 1.5em 5cqi;
  }
  @container (min-width: 40em) {
    .columns {
      grid-template-columns: minmax(0, 1.1fr) minmax(0, 1fr);
    }
  }
  .picture {
    aspect-ratio: var(--till-image-ratio, 1);
    border-radius: calc(var(--_radius) * 1.5);
  }
  .outline > * {
    height: 2.75em;
    margin-bottom: 1.25em;
  }
  .outline > :nth-child(2) {
    width: 35%;
  }
  .failure {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 1em;
    min-height: 14em;
    padding: 1.5em;
    border-radius: var(--_radius);
    background: var(--_tint);
    text-align: center;
  }
  .failure .error {
    color: inherit;
    font-size: 1em;
  }
  .failure .button {
    width: auto;
  }
`;
