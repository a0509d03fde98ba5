import { css } from 'lit';

export const styles = css`
  .skeleton {
    height: 1.6em;
  }
`;
