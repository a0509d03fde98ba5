import { autoUpdate, computePosition, flip, offset, shift, size } from '@floating-ui/dom';

const MARGIN = 8;
const TALLEST = 680;

/** Shows `panel` under `anchor`, in the top layer, until `signal`. The page stays usable. */
export function showDropdown(
  panel: HTMLElement,
  anchor: HTMLElement,
  close: () => void,
  signal: AbortSignal,
): void {
  const { host } = panel.getRootNode() as ShadowRoot;
  const opener = deepActiveElement();
  panel.popover = 'manual';
  panel.showPopover();

  const stop = autoUpdate(anchor, panel, () => {
    void computePosition(anchor, panel, {
      strategy: 'fixed',
      placement: 'bottom-end',
      middleware: [
        offset(MARGIN),
        flip({ padding: MARGIN }),
        shift({ padding: MARGIN }),
        size({
          padding: MARGIN,
          apply({ availableHeight }) {
            panel.style.maxHeight = `${String(Math.min(TALLEST, availableHeight))}px`;
          },
        }),
      ],
    }).then(({ x, y }) => {
      if (!signal.aborted) Object.assign(panel.style, { left: `${String(x)}px`, top: `${String(y)}px` });
    });
  });

  const closeIfOutside = (event: Event): void => {
    if (!event.composedPath().includes(host)) close();
  };
  addEventListener('pointerdown', closeIfOutside, { signal });
  addEventListener('focusin', closeIfOutside, { signal });
  addEventListener(
    'keydown',
    ({ key }) => {
      if (key === 'Escape') close();
    },
    { signal },
  );
  signal.addEventListener('abort', () => {
    const hadFocus = panel.matches(':focus-within');
    stop();
    panel.popover = null;
    panel.style.cssText = '';
    if (hadFocus) (opener ?? anchor).focus();
  });
}

function deepActiveElement(): HTMLElement | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active === document.body ? null : (active as HTMLElement | null);
}
