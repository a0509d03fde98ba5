import { css } from 'lit';

export const styles = css`
  :host {
    min-height: 1.4em;
  }
  p {
    display: flex;
    align-items: center;
    gap: 0.5em;
  }
  span {
    font-size: 0.875em;
  }
  .skeleton {
    width: 9em;
    max-width: 100%;
  }
`;
