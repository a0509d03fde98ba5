/** Cuts HTML down to the given tags and attributes. Other tags give way to their content. */
import type { DOMPurify } from 'dompurify';

export interface Allowed {
  tags: string[];
  attributes: string[];
}

export type Cutter = (html: string, allowed: Allowed) => DocumentFragment;

/** Tags whose content is no text to read, so it goes with them. */
const OPAQUE = 'audio,math,noembed,noframes,noscript,plaintext,style,svg,template,title,video,xmp';

interface Sanitising {
  setHTML(html: string, options: { sanitizer: { attributes: string[]; comments: boolean } }): void;
}

/** The browser's own sanitiser takes out whatever can run, whichever tags are left to it. */
const cutNatively: Cutter = (html, { tags, attributes }) => {
  // In a document of its own, nothing loads and no custom element starts.
  const { body } = document.implementation.createHTMLDocument();
  (body as unknown as Sanitising).setHTML(html, { sanitizer: { attributes, comments: false } });
  for (const element of body.querySelectorAll('*')) {
    if (tags.includes(element.localName)) continue;
    if (element.matches(OPAQUE)) element.remove();
    else element.replaceWith(...element.childNodes);
  }
  const fragment = body.ownerDocument.createDocumentFragment();
  fragment.append(...body.childNodes);
  return fragment;
};

const cutWith =
  (purifier: DOMPurify): Cutter =>
  (html, { tags, attributes }) =>
    purifier.sanitize(html, {
      ALLOWED_TAGS: tags,
      ALLOWED_ATTR: attributes,
      ALLOW_DATA_ATTR: false,
      ALLOW_ARIA_ATTR: false,
      RETURN_DOM_FRAGMENT: true,
    }) ?? document.createDocumentFragment();

let fetched: Cutter | undefined;

/** The browser's sanitiser, or else DOMPurify, which is a promise until its file has come. */
export function cutter(): Cutter | Promise<Cutter> {
  if ('setHTML' in Element.prototype && 'Sanitizer' in window) return cutNatively;
  // An instance of its own, so that the page's settings and hooks for DOMPurify do not apply.
  return fetched ?? import('dompurify').then((module) => (fetched ??= cutWith(module.default(window))));
}
