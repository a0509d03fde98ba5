/**
 * The CDN entry: fetches the elements that are on the page, now or later. It imports nothing at the start, so
 * that it stays small and may be loaded under any address (WordPress appends `?ver=`).
 */

/** Filled in by the build: the files' names. The elements' own come first, named like their tags. Past their end come numbered parts. */
declare const TILLKIT_FILES: string;
/** Filled in by the build: a word for each element, whose letters number the files that it needs, from "0". */
declare const TILLKIT_NEEDS: string;
/** Filled in by the build: a pattern for the languages that have a file. */
declare const TILLKIT_LANGUAGES: string;
/** Filled in by the build: where those files are. */
declare const TILLKIT_FOLDER: string;
/** Filled in by the build from `reserve.css`. */
declare const TILLKIT_RESERVE: string;

const files = TILLKIT_FILES.split(' ');
const waiting = new Map(TILLKIT_NEEDS.split(' ').map((needs, index) => [`till-${files[index]}`, needs]));

function load(file: string): void {
  void import(/* @vite-ignore */ `./${TILLKIT_FOLDER}/${file}.js`);
}

function scan(root: Node): void {
  if (!(root instanceof Element)) return;
  for (const { localName: tag, children } of [root, ...root.querySelectorAll(':not(:defined)')]) {
    const name = tag === 'till-product' && !children.length ? 'till-product-page' : tag;
    const needs = waiting.get(name) as string;
    if (!waiting.delete(name) || customElements.get(tag)) continue;
    // Asking for every file at once saves the round trips of finding them import by import.
    for (const letter of needs) {
      const index = letter.charCodeAt(0) - 48;
      load(files[index] ?? `part${index - files.length}`);
    }
    // So that the page's language arrives with the elements, not two round trips after them.
    const language = RegExp(TILLKIT_LANGUAGES).exec(document.documentElement.lang)?.[0];
    if (language) [language, 'translations'].forEach(load);
  }
}

const reserve = new CSSStyleSheet();
reserve.replaceSync(TILLKIT_RESERVE);
document.adoptedStyleSheets.push(reserve);

new MutationObserver((records) => {
  for (const { addedNodes } of records) addedNodes.forEach(scan);
}).observe(document, { childList: true, subtree: true });
scan(document.documentElement);

export {};
