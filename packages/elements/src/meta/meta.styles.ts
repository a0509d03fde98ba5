import { css } from 'lit';

export const styles = css`
  dl {
    display: grid;
    grid-template-columns: fit-content(50%) 1fr;
    gap: 0.4em 1.5em;
  }
  dt,
  bdi {
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  .skeleton {
    width: 10em;
    max-width: 100%;
  }
`;
