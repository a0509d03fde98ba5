import { css } from 'lit';

export const styles = css`
  article,
  .waiting {
    min-height: 3.4em;
  }
  article + article,
  .waiting + .waiting {
    box-sizing: content-box;
    margin-top: 1.1em;
    padding-top: 1.1em;
    border-top: 1px solid var(--_border);
  }
  .waiting .skeleton {
    height: 3.4em;
  }
  .byline {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.1em 0.7em;
    margin-bottom: 0.4em;
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 600;
  }
  time,
  .verified {
    font-size: 0.8125em;
  }
  time {
    margin-inline-start: auto;
  }
  .verified {
    color: var(--_success);
  }
  .button {
    width: auto;
    margin-top: 1.25em;
  }
  [aria-disabled='true'] {
    opacity: 0.6;
    cursor: progress;
  }
`;
