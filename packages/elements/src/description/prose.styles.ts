import { css } from 'lit';

export const proseStyles = css`
  .prose {
    display: flow-root;
    line-height: 1.6;
    overflow-wrap: anywhere;
  }
  .prose :is(p, ul, ol, dl, blockquote, pre, figure, details, hr, div):not(:first-child),
  .prose + .prose {
    margin-top: 0.85em;
  }
  .prose :is(h1, h2, h3, h4, h5, h6) {
    font-size: 1.125em;
    line-height: 1.3;
  }
  .prose :is(h1, h2, h3, h4, h5, h6):not(:first-child) {
    margin-top: 1.4em;
  }
  .prose :is(ul, ol) {
    padding-inline-start: 1.3em;
  }
  .prose :is(img, video) {
    max-width: 100%;
    height: auto;
    border-radius: var(--_radius);
    vertical-align: middle;
  }
  .prose audio {
    max-width: 100%;
  }
  .prose blockquote {
    padding-inline-start: 1em;
    border-inline-start: 3px solid var(--_border);
  }
  .prose pre {
    padding: 0.8em 1em;
    border-radius: var(--_radius);
    background: var(--_tint);
    white-space: pre-wrap;
  }
  .prose hr {
    border: 0;
    border-top: 1px solid var(--_border);
  }
  .prose :is(figcaption, caption) {
    padding-block: 0.4em;
    color: var(--_muted);
    font-size: 0.875em;
    text-align: start;
  }
  .prose table {
    width: 100%;
    border-collapse: collapse;
    overflow-wrap: normal;
  }
  .prose :is(th, td) {
    padding: 0.55em 0.8em;
    border-bottom: 1px solid var(--_border);
    text-align: start;
  }
  .prose th {
    background: var(--_tint);
    font-weight: 600;
  }
  .scroller {
    overflow-x: auto;
  }
  .alignleft {
    float: left;
    margin: 0.3em 1em 0.5em 0;
  }
  .alignright {
    float: right;
    margin: 0.3em 0 0.5em 1em;
  }
  .aligncenter {
    display: block;
    text-align: center;
    margin-inline: auto;
  }
  .prose .has-text-align-center {
    text-align: center;
  }
  .prose .has-text-align-right {
    text-align: right;
  }
`;
