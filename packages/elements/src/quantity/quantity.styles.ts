import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-block;
    vertical-align: top;
  }
  p {
    width: 0;
    min-width: 100%;
    font-size: 0.8125em;
  }
`;
