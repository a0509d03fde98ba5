import { unquote, webUrl } from '../values/typed.ts';

/** A way to name a product. `value` is in the form that `keyOf` gives, so the two can be compared. */
export interface Reference {
  kind: 'id' | 'slug' | 'sku';
  value: string;
}

/** WordPress stores non-Latin slugs percent-encoded, and matches slugs and SKUs in any letter case. */
export function keyOf(kind: Reference['kind'], value: string | number): string {
  try {
    return (kind === 'slug' ? decodeURIComponent(String(value)) : String(value)).toLowerCase();
  } catch {
    return String(value);
  }
}

/**
 * Reads an id, a slug, a product's address or `sku:CODE`.
 * @throws RangeError naming what is allowed.
 */
export function readReference(typed: string | number): Reference {
  let text = unquote(String(typed));
  const sku = /^sku\s*:\s*(.+)/i.exec(text)?.[1];
  if (sku) return { kind: 'sku', value: keyOf('sku', sku) };

  let id = /^#?0*(\d+)$/.exec(text)?.[1];
  const address = text.includes('/') && webUrl(text, 'https://shop.invalid');
  if (address) {
    const { pathname, searchParams } = new URL(address);
    id = searchParams.get('variation_id') ?? searchParams.get('p') ?? undefined;
    text = searchParams.get('product') ?? /([^/]*)\/*$/.exec(pathname)?.[1] ?? '';
  }
  if (id && /^\d{1,15}$/.test(id)) return { kind: 'id', value: id };
  if (/^[^\s,:<>{}[\]]+$/.test(text)) return { kind: 'slug', value: keyOf('slug', text) };
  throw new RangeError('an id, a slug, a product URL or sku:CODE');
}
