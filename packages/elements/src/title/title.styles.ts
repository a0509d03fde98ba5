import { css } from 'lit';

export const styles = css`
  :host {
    line-height: inherit;
    overflow-wrap: anywhere;
  }
  [part='title'] {
    font: inherit;
  }
  a:not(:hover) {
    text-decoration: none;
  }
  .skeleton {
    width: min(9em, 100%);
  }
`;
