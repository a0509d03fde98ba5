/**
 * The CDN entry: fetches the elements that are on the page, now or later. It imports nothing at the start, so
 * that it stays small and may be loaded under any address (WordPress appends `?ver=`).
 */

/** Filled in by the build: the files, and for each tag the indexes of those it needs, its own first. */
declare const TILLKIT_FILES: { files: string[]; tags: Record<string, number[]> };
/** Filled in by the build from `reserve.css`. */
declare const TILLKIT_RESERVE: string;

const { files, tags } = TILLKIT_FILES;
const waiting = new Set(Object.keys(tags));

function scan(root: ParentNode): void {
  if (!waiting.size) return;
  const selector = [...waiting].join();
  const found = [...root.querySelectorAll(selector)];
  if (root instanceof Element && root.matches(selector)) found.push(root);

  for (const { localName } of found) {
    if (!waiting.delete(localName) || customElements.get(localName)) continue;
    // Asking for every file at once saves the round trips of finding them import by import.
    Promise.all(
      (tags[localName] ?? []).map((index) => import(/* @vite-ignore */ `./${files[index] ?? ''}`)),
    ).catch((error: unknown) => {
      console.warn(
        `[Tillkit] The files for <${localName}> could not be loaded from beside ${import.meta.url}.`,
        error,
      );
    });
  }
}

const reserve = new CSSStyleSheet();
reserve.replaceSync(TILLKIT_RESERVE);
document.adoptedStyleSheets.push(reserve);

new MutationObserver((records) => {
  for (const { addedNodes } of records) {
    for (const node of addedNodes) if (node instanceof Element) scan(node);
  }
}).observe(document, { childList: true, subtree: true });
scan(document);

export {};
