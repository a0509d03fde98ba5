import { getShop, type Shop } from '@tillkit/core';
import { noShop, shared } from '@tillkit/core/internal';
import { atom } from 'nanostores';
import { reportAttribute } from './attributes.ts';

/** Ticks when something that elements look up around them has changed: a shop's address, a language. */
export const $surroundings = shared('surroundings', () => atom(0));

export function surroundingsChanged(): void {
  $surroundings.set($surroundings.get() + 1);
}

/** Like `closest`, but goes on past shadow roots. */
export function closest(element: Element | undefined, selector: string): Element | undefined {
  return (
    element &&
    (element.closest(selector) ?? closest((element.getRootNode() as Partial<ShadowRoot>).host, selector))
  );
}

/** Reads the wrapper's attribute, not its property, so that it does not matter which tag is defined first. */
export function shopOf(element: Element): Shop {
  const wrapper = closest(element, 'till-shop[url]');
  const url = wrapper?.getAttribute('url')?.trim();
  try {
    return getShop(url);
  } catch (error) {
    if (url) reportAttribute('till-shop', 'url', url, error);
    else
      reportAttribute(
        'script',
        'data-shop',
        document.querySelector<HTMLElement>('script[data-shop]')?.dataset.shop ?? '',
        error,
      );
    return noShop();
  }
}
