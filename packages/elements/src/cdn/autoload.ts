/**
 * The CDN entry: fetches the elements that are on the page, now or later. It imports nothing at the start, so
 * that it stays small and may be loaded under any address (WordPress appends `?ver=`).
 */

/** Filled in by the build: for each tag, less its `till-`, the names of the files that it needs. */
declare const TILLKIT_FILES: Record<string, string>;
/** Filled in by the build: where those files are. */
declare const TILLKIT_FOLDER: string;
/** Filled in by the build from `reserve.css`. */
declare const TILLKIT_RESERVE: string;

const waiting = new Map(Object.entries(TILLKIT_FILES).map(([name, files]) => [`till-${name}`, files]));

function scan(root: Node): void {
  if (!(root instanceof Element)) return;
  for (const { localName: tag } of [root, ...root.querySelectorAll(':not(:defined)')]) {
    const files = waiting.get(tag);
    if (!files || !waiting.delete(tag) || customElements.get(tag)) continue;
    // Asking for every file at once saves the round trips of finding them import by import.
    for (const file of files.split(' ')) void import(/* @vite-ignore */ `./${TILLKIT_FOLDER}/${file}.js`);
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
