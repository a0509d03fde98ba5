import { html, type TemplateResult } from 'lit';

/** A place for a failure to be shown and read out. It must be empty, of white space too, to take no room. */
export const alert = (message?: string): TemplateResult =>
  html`<p part="error" class="error" role="alert">${message}</p>`;
