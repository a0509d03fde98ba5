import { toText, webUrl } from '@tillkit/core/internal';
import { cutter, type Cutter } from './allow-list.ts';

const TEXT =
  'a abbr b bdi blockquote br cite code del em i ins li ol p pre q s small span strong sub sup u ul';
const RICH = `${TEXT} audio caption col colgroup dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr img
  kbd mark source summary table tbody td tfoot th thead time tr video`;
const ATTRIBUTES = `alt class colspan datetime dir height href lang open poster reversed rowspan scope sizes span
  src srcset start target title type width`;

type Author = 'shop' | 'shopper';

/** Addresses are the shop's, whatever site the page is on, and must be http(s). */
function mendAddresses(element: Element, base: string): void {
  for (const name of ['href', 'src', 'poster']) {
    const url = webUrl(element.getAttribute(name), base);
    if (url) element.setAttribute(name, url);
    else element.removeAttribute(name);
  }
  const candidates = element.getAttribute('srcset')?.split(',');
  if (candidates?.some((candidate) => !/^\s*https?:\/\//i.test(candidate))) element.removeAttribute('srcset');
}

/** Of the editor's classes only alignment is kept, so none can borrow the element's own styles. */
function keepAlignment(element: Element): void {
  const side = /\b(has-text-align-|align)(left|right|center)\b/.exec(element.className)?.[0];
  if (side) element.className = side;
  else element.removeAttribute('class');
}

function scrollable(table: Element): void {
  const frame = Object.assign(document.createElement('div'), { className: 'scroller', tabIndex: 0 });
  table.replaceWith(frame);
  frame.append(table);
}

function clean(cut: Cutter, html: string, base: string, author: Author): DocumentFragment {
  const tags = (author === 'shop' ? RICH : TEXT).split(/\s+/);
  const fragment = cut(html, { tags, attributes: ATTRIBUTES.split(/\s+/) });
  for (const element of fragment.querySelectorAll('*')) {
    mendAddresses(element, base);
    keepAlignment(element);
    if (element.matches('a'))
      element.setAttribute('rel', author === 'shop' ? 'noopener' : 'noopener nofollow ugc');
    if (element.matches('audio,video')) element.setAttribute('controls', '');
    if (element.matches('table')) scrollable(element);
    if (element.matches('img')) {
      element.setAttribute('loading', 'lazy');
      element.setAttribute('alt', element.getAttribute('alt') ?? '');
      if (!element.hasAttribute('src')) element.remove();
    }
  }
  return fragment;
}

/** The shop's HTML with nothing left that runs, submits, embeds or is styled. A shopper's may hold only text and links. */
export function sanitise(html: string, base: string, author: Author): Node {
  const cut = cutter();
  if (typeof cut === 'function') return clean(cut, html, base, author);
  // The bare text keeps about the right space meanwhile, and is shown if the sanitiser never comes.
  const standIn = document.createElement('p');
  standIn.textContent = toText(html.replaceAll(/<\/(p|li|h\d|t[dh]|div)>/gi, ' '));
  standIn.style.visibility = 'hidden';
  cut.then(
    (loaded) => standIn.replaceWith(clean(loaded, html, base, author)),
    () => (standIn.style.visibility = ''),
  );
  return standIn;
}
