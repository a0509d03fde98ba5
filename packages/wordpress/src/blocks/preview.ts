import { h, site, wp, type Block, type Rendered, type Settings } from './wordpress.ts';

/** The canvas, each device's view of it and the inserter's previews are documents of their own. */
function loadElements(page: Document): void {
  if (page.querySelector('script[data-shop]')) return;
  const script = Object.assign(page.createElement('script'), { type: 'module', src: site.script });
  Object.assign(script.dataset, { shop: site.shop, plugin: '' });
  page.head.append(script);
}

/** Addresses are left out: a preview leads nowhere, and only the server knows which ones it will print. */
function attributesOf({ controls }: Block, settings: Settings): [string, string][] {
  return controls
    .filter(({ name, kind }) => kind !== 'url' && (settings[name] ?? '') !== '')
    .map(({ name }) => [name, String(settings[name])]);
}

/** The element itself. It is inert, so a click selects the block and neither navigates nor buys. */
export function Preview({ block, settings }: { block: Block; settings: Settings }): Rendered {
  const holder = wp.element.useRef<HTMLElement>(null);
  const attributes = attributesOf(block, settings);
  wp.element.useEffect(() => {
    const parent = holder.current;
    if (!parent) return undefined;
    loadElements(parent.ownerDocument);
    const element = parent.ownerDocument.createElement(block.tag);
    for (const [name, value] of attributes) element.setAttribute(name, value);
    if (settings.id) element.id = String(settings.id);
    parent.inert = true;
    parent.replaceChildren(element);
    return undefined;
  }, [JSON.stringify(attributes), settings.id]);
  // An element with nothing to show must still be there to click.
  return h('div', { ref: holder, style: { minHeight: '1.5em' } });
}

/** The accent and radius as the tokens that elements read. */
export function tokens({ accent, radius = '' }: Settings): Settings {
  return {
    '--till-accent': /url\(|\\/i.test(String(accent)) ? undefined : accent,
    '--till-radius': /^[\d.]+$/.test(String(radius)) ? `${radius}px` : radius,
  };
}
