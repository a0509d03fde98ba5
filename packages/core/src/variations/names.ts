import { keyOf } from '../catalog/reference.ts';
import { unquote } from '../values/typed.ts';
import type { Attribute, Option } from './types.ts';

/** A name without what differs between a label, a slug and a link: case, accents, encoding and punctuation. */
export const plainName = (name: string): string =>
  keyOf('slug', name)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');

const bare = (name: string): string => plainName(name).replace(/^(attribute-)?(pa-)?/, '');

/** An attribute by its field name, taxonomy or label. */
export const findAttribute = (attributes: Attribute[], name: string): Attribute | undefined =>
  attributes.find(({ field, key }) => name === field || name === key) ??
  attributes.find(({ field, label }) => [field, label].map(bare).includes(bare(name)));

/** An option by its slug or label. Punctuation counts, as "A+" is not "A-". */
export function findOption({ options }: Attribute, name: string): Option | undefined {
  const loose = (text: string): string => keyOf('slug', unquote(text)).toLowerCase();
  return (
    options.find(({ value }) => value === name) ??
    options.find(({ value, label }) => [value, label].map(loose).includes(loose(name)))
  );
}
