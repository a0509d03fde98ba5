import { css } from 'lit';

export const styles = css`
  :host {
    container-type: inline-size;
    position: relative;
    width: 100%;
  }
  .cart {
    min-height: 18em;
  }
  @container (min-width: 46em) {
    .filled {
      display: grid;
      grid-template: auto auto 1fr / 1fr 22em;
      column-gap: 3.5em;
    }
    .main {
      grid-row: 1 / 4;
    }
    .summary,
    .footer {
      padding-inline: 24px;
      background: var(--_tint);
    }
    .summary {
      margin-top: 1.2em;
      padding-top: 1em;
      border: 0;
      border-radius: var(--_radius) var(--_radius) 0 0;
    }
    .footer {
      padding-bottom: 24px;
      border-radius: 0 0 var(--_radius) var(--_radius);
    }
    .thumbnail {
      width: 6.5em;
      height: 6.5em;
    }
  }
`;
