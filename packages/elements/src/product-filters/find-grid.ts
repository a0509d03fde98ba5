import { warn } from '@tillkit/core/internal';

const GRID = 'till-product-grid';

/** The grid with that id, or else the nearest: in the smallest box that holds both, the first that follows. */
export function findGrid(filters: Element, id: string): Element | undefined {
  const root = filters.getRootNode() as Document | ShadowRoot;
  if (id) return [...root.querySelectorAll(GRID)].find((grid) => grid.id === id.replace(/^#/, ''));
  for (let box = filters.parentNode; box; box = box.parentNode) {
    const grids = [...box.querySelectorAll(GRID)];
    const following = grids.find(
      (grid) => filters.compareDocumentPosition(grid) & Node.DOCUMENT_POSITION_FOLLOWING,
    );
    if (grids.length) return following ?? grids.at(-1);
  }
  return undefined;
}

export function reportMissingGrid(id: string): void {
  warn(
    id
      ? `<till-product-filters> has for="${id}", but no <${GRID}> has that id.`
      : `<till-product-filters> has no grid to filter. Add a <${GRID}> to the page.`,
  );
}
