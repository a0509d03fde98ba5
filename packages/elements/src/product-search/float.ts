import { autoUpdate, computePosition, flip, offset, shift, size } from '@floating-ui/dom';

const MARGIN = 8;

const pixels = (length: number): string => `${String(length)}px`;

/** Keeps `panel` under `anchor`, in the top layer, until the returned function is called. */
export function float(panel: HTMLElement, anchor: HTMLElement): () => void {
  panel.popover = 'manual';
  panel.showPopover();
  const stop = autoUpdate(anchor, panel, () => {
    void computePosition(anchor, panel, {
      strategy: 'fixed',
      placement: 'bottom-start',
      middleware: [
        offset(MARGIN),
        flip({ padding: MARGIN }),
        shift({ padding: MARGIN }),
        size({
          padding: MARGIN,
          apply({ availableHeight, rects }) {
            Object.assign(panel.style, {
              maxHeight: pixels(availableHeight),
              width: pixels(rects.reference.width),
            });
          },
        }),
      ],
    }).then(({ x, y }) => {
      if (panel.popover) Object.assign(panel.style, { left: pixels(x), top: pixels(y) });
    });
  });
  return () => {
    stop();
    panel.popover = null;
    panel.style.cssText = '';
  };
}
