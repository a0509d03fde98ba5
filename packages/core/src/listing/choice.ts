/** A choice as query parameters. Every name starts with the grid's prefix, which WordPress leaves alone. */
import { SORTS, STOCKS, type Choice } from './types.ts';

const FACET = /^(category|stock|attr-.+)$/;
const OTHER = /^(min|max|search|sort|page)$/;

const nameIn = (parameter: string, prefix: string): string =>
  parameter.startsWith(prefix) ? parameter.slice(prefix.length) : '';

/** Whatever cannot be read is left out. */
export function readChoice(query: string, prefix: string): Choice {
  const parameters = new URLSearchParams(query);
  const read = (name: string): string => parameters.get(prefix + name)?.trim() ?? '';
  const price = (name: string): number | undefined =>
    /^\d{1,11}(\.\d{1,6})?$/.test(read(name)) ? Number(read(name)) : undefined;

  const picks: Choice['picks'] = {};
  for (const parameter of parameters.keys()) {
    const key = nameIn(parameter, prefix);
    if (!FACET.test(key)) continue;
    const slugs = [...new Set(read(key).toLowerCase().split(','))].filter((slug) =>
      key === 'stock' ? STOCKS.some((stock) => stock === slug) : slug,
    );
    if (slugs.length) picks[key] = slugs;
  }
  const [min, max] = [price('min'), price('max')];
  const reversed = min !== undefined && max !== undefined && min > max;
  return {
    picks,
    min: reversed ? max : min,
    max: reversed ? min : max,
    search: read('search').slice(0, 200) || undefined,
    sort: SORTS.find((sort) => sort === read('sort')),
    page: /^[1-9]\d{0,5}$/.test(read('page')) ? Number(read('page')) : 1,
  };
}

/** The address with this grid's parameters replaced. Everyone else's stay exactly as they were written. */
export function writeChoice(address: string, prefix: string, { picks, page, ...rest }: Choice): string {
  const url = new URL(address);
  const kept = url.search
    .slice(1)
    .split('&')
    .filter((pair) => {
      const name = nameIn([...new URLSearchParams(pair).keys()][0] ?? '', prefix);
      return pair && !FACET.test(name) && !OTHER.test(name);
    });
  const values = { ...picks, ...rest, page: page > 1 ? page : undefined };
  const own = Object.entries<string | number | string[] | undefined>(values)
    .map(([name, value]) => [prefix + name, String(value ?? '')])
    .filter(([, value]) => value);
  url.search = [...kept, new URLSearchParams(own).toString().replaceAll('%2C', ',')]
    .filter(Boolean)
    .join('&');
  return url.href;
}
