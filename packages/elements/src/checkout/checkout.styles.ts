import { css } from 'lit';
import { baseStyles } from '../base/styles.ts';
import { paymentStyles } from '../payment/payment.styles.ts';

const styles = css`
  & {
    container: till-checkout / inline-size;
    width: 100%;
  }
  .till-layout {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 1.5em 3.5em;
    text-align: start;
  }
  .till-layout h2 {
    margin: 0;
    padding: 0;
    color: inherit;
    font: inherit;
    font-size: 1.1875em;
    font-weight: 650;
    letter-spacing: -0.01em;
    text-transform: none;
  }
  .till-form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2.25em;
  }
  .till-form > section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1em;
  }
  .till-form.skeleton {
    height: 40em;
  }
  .till-row {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 1em;
  }
  bdi {
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .till-name {
    font-weight: 600;
  }
  .till-small {
    color: var(--_muted);
    font-size: 0.875em;
  }
  .till-link {
    padding: 0.25em 0;
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }
  .till-same,
  .till-rates label {
    display: flex;
    align-items: center;
    gap: 0.65em;
    cursor: pointer;
  }
  .till-same input,
  .till-rates input {
    flex: none;
    width: 1.25em;
    height: 1.25em;
    accent-color: var(--_accent);
  }
  .till-rates {
    display: grid;
    gap: 0.5em;
  }
  .till-rates label,
  .till-note,
  .till-problems {
    padding: 0.85em 1em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  .till-rates label:has(:checked) {
    border-color: var(--_accent);
    background: var(--_tint);
  }
  .till-rates label > span {
    flex: 1;
  }
  .till-rates .till-small {
    display: block;
  }
  .till-note {
    border-color: transparent;
    background: var(--_tint);
  }
  .till-problems {
    border-color: var(--_danger);
    background: color-mix(in srgb, var(--_danger) 7%, transparent);
    overflow-wrap: anywhere;
  }
  .button.till-place {
    min-height: 3.375em;
  }
  .till-place[aria-disabled='true'] {
    opacity: 0.6;
    cursor: progress;
  }
  .till-legal {
    display: flex;
    justify-content: center;
    gap: 1.5em;
  }
  .till-summary {
    position: sticky;
    top: var(--till-sticky-top, 0);
    z-index: 2;
    max-height: 75dvh;
    min-height: 3.4em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: linear-gradient(var(--_tint), var(--_tint)) var(--_surface);
    overflow: auto;
  }
  .till-summary h2,
  [aria-expanded='false'] + .till-folded {
    display: none;
  }
  .till-form * {
    scroll-margin-block: 7em;
  }
  .till-fold {
    display: flex;
    align-items: center;
    justify-content: space-between;
    width: 100%;
    padding: 1em;
    font-weight: 600;
    outline-offset: -3px;
  }
  .till-fold span::after {
    content: '';
    display: inline-block;
    width: 0.4em;
    height: 0.4em;
    margin: 0.2em 0.7em;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    rotate: 45deg;
  }
  .till-fold[aria-expanded='true'] span::after {
    rotate: 225deg;
    translate: 0 0.2em;
  }
  .till-folded {
    display: grid;
    gap: 1.1em;
    padding: 0.25em 1em 1.25em;
  }
  .till-folded ul,
  .till-folded dl {
    display: grid;
    gap: 0.5em;
    padding: 0;
    list-style: none;
  }
  .till-folded dt {
    font-weight: inherit;
  }
  .till-folded li {
    display: grid;
    grid-template-columns: auto 1fr auto;
    align-items: center;
    gap: 0.9em;
    padding-bottom: 0.25em;
    overflow-wrap: anywhere;
  }
  .till-picture {
    display: grid;
    place-items: center;
    width: 3.75em;
    height: 3.75em;
    border-radius: var(--_radius);
    background: var(--_tint);
    overflow: hidden;
  }
  .till-picture img {
    width: inherit;
    height: inherit;
    object-fit: cover;
  }
  .till-coupon {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    column-gap: 0.5em;
  }
  .till-coupon input {
    padding: 0 0.75em;
    border: 1px solid color-mix(in srgb, currentColor 45%, transparent);
    border-radius: var(--_radius);
    background: var(--_surface);
    font-size: max(1em, 16px);
  }
  .till-coupon p {
    grid-column: 1 / -1;
  }
  .till-code {
    margin-inline-end: 0.3em;
    padding: 0.1em 0.5em;
    border: 1px dashed var(--_muted);
    border-radius: 0.3em;
    font-size: 0.875em;
    text-transform: uppercase;
  }
  .till-folded .till-total {
    padding-top: 0.8em;
    border-top: 1px solid var(--_border);
    font-size: 1.1875em;
    font-weight: 650;
  }
  .till-total + p {
    margin-top: -1em;
  }
  .till-summary[aria-busy='true'] bdi {
    color: var(--_muted);
  }
  .till-empty {
    display: grid;
    justify-items: center;
    gap: 0.3em;
    padding: 4em 0;
    text-align: center;
  }
  .till-empty .icon {
    font-size: 3em;
    stroke-width: 1.1;
    opacity: 0.45;
  }
  .till-empty .button {
    width: auto;
    margin-top: 1em;
  }
  @container till-checkout (min-width: 48em) {
    .till-layout {
      grid-template-columns: minmax(0, 1fr) minmax(19em, 38%);
    }
    .till-summary {
      top: calc(var(--till-sticky-top, 0px) + 1.5em);
      order: 1;
      max-height: calc(100dvh - var(--till-sticky-top, 0px) - 3em);
      min-height: 16em;
      padding: 1.5em;
    }
    .till-summary h2 {
      display: block;
    }
    .till-fold {
      display: none;
    }
    .till-fold + .till-folded {
      display: grid;
      padding: 1.1em 0 0;
    }
  }
`;

let sheet: CSSStyleSheet | undefined;

/** Gives the page, or the shadow root that holds the checkout, its styles. They reach nothing outside the tag. */
export function adoptStyles(root: Document | ShadowRoot): void {
  if (!sheet) {
    const base = baseStyles.cssText.replace(/:host(?:\((.+?)\))?/g, '&$1');
    sheet = new CSSStyleSheet();
    sheet.replaceSync(`till-checkout{${base}${styles.cssText}${paymentStyles.cssText}}`);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
}
