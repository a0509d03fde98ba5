import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-block;
    position: relative;
    min-width: min(10em, 100%);
    vertical-align: top;
  }
  .icon {
    position: absolute;
    inset-inline-end: 0.4em;
    scale: 0.85;
  }
  .busy .icon {
    animation: spin 0.7s linear infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
`;
