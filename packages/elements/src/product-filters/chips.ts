import { formatMoney } from '@tillkit/core';
import {
  priceOf,
  type Choice,
  type Facet,
  type FacetOption,
  type Facets,
  type Stock,
} from '@tillkit/core/internal/listing';
import { t } from './strings.ts';

/** One thing that narrows the list, and the change that takes it away. */
export interface Chip {
  label: string;
  without: Partial<Choice>;
}

export const labelOf = (host: Element, { name, slug }: FacetOption): string =>
  name ?? t(host, `facet.${slug as Stock}`);

export const headingOf = (host: Element, { name, key }: Facet): string =>
  name ?? t(host, `facet.${key as 'category' | 'price' | 'stock'}`);

export function toggled({ picks }: Choice, key: string, slug: string, on: boolean): Partial<Choice> {
  const others = picks[key]?.filter((picked) => picked !== slug) ?? [];
  return { picks: { ...picks, [key]: on ? [...others, slug] : others } };
}

export function chipsOf(host: Element, choice: Choice, { list, currency }: Facets): Chip[] {
  const { picks, min, max, search } = choice;
  const chips: Chip[] = list.flatMap(({ key, options }) =>
    options
      .filter(({ slug }) => picks[key]?.includes(slug))
      .map((option) => ({ label: labelOf(host, option), without: toggled(choice, key, option.slug, false) })),
  );
  if (search)
    chips.unshift({ label: t(host, 'searchChip', { text: search }), without: { search: undefined } });
  if (!currency) return chips;
  const price = (units: number): { price: string } => ({ price: formatMoney(priceOf(units, currency)) });
  if (min !== undefined) chips.push({ label: t(host, 'priceFrom', price(min)), without: { min: undefined } });
  if (max !== undefined) chips.push({ label: t(host, 'priceUpTo', price(max)), without: { max: undefined } });
  return chips;
}
