import { html, type TemplateResult } from 'lit';

/** Draws a path on a 24 by 24 grid. Icons only decorate: the control around one carries the name. */
export const icon = (path: string): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;

export const BAG = 'M5.5 8h13l1 12.5h-15zM9 11V7a3 3 0 0 1 6 0v4';
export const CHECK = 'm5 12.5 4.5 4.5L19 7.5';
