import { css } from 'lit';

export const styles = css`
  ul {
    padding: 0;
    border-top: 1px solid var(--_border);
    list-style: none;
  }
  li {
    --_stepper-height: 2.5em;
    display: flex;
    align-items: center;
    gap: 0.75em;
    min-height: 4.75em;
    padding-block: 0.4em;
    border-bottom: 1px solid var(--_border);
  }
  .picture {
    flex: none;
    width: 3.25em;
    height: 3.25em;
    overflow: hidden;
    border-radius: var(--_radius);
    background: var(--_tint);
  }
  img {
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
  .text {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .text a {
    font-weight: 600;
  }
  .text a:not(:hover) {
    text-decoration: none;
  }
  .facts {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.8em;
  }
  .facts,
  .note,
  li .button {
    font-size: 0.875em;
  }
  .button {
    width: auto;
    padding-inline: 0.9em;
  }
  li .button {
    max-width: 45%;
  }
  .retry {
    margin-top: 0.75em;
  }
`;
