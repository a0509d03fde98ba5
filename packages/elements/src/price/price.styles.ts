import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-block;
    position: relative;
    min-height: 1.4em;
  }
  ins {
    color: var(--till-sale, var(--_danger));
    text-decoration: none;
  }
  del {
    margin-inline-start: 0.2em;
    font-size: 0.875em;
    font-weight: 400;
  }
  bdi {
    white-space: nowrap;
  }
  .skeleton {
    display: inline-block;
    width: 3.5em;
  }
`;
