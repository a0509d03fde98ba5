import type { Declaration, Manifest } from '../../elements/build/manifest.ts';

type Source = NonNullable<Declaration['attributes']>[number];
type Kind = 'boolean' | 'enum' | 'number' | 'product' | 'url' | 'text';
type Data = string | boolean | Data[] | { [key: string]: Data };

const oneLine = (text = ''): string => text.replace(/\s+/g, ' ').trim();
const words = (text: string, pattern: RegExp): string[] => [
  ...new Set([...text.matchAll(pattern)].map(([, word]) => word ?? '')),
];

/** The analyzer does not open a named type, so its words are taken from the description that lists them. */
function optionsOf({ type, description = '' }: Source, initial: string): string[] {
  const text = type?.text.replace(/\s*\|\s*(undefined|null)/g, '') ?? '';
  if (/^'[^']*'(\s*\|\s*'[^']*')+$/.test(text)) return words(text, /'([^']+)'/g);
  const listed = /^[A-Z]\w+$/.test(text) ? words(description, /`([a-z-]+)`/g) : [];
  return listed.includes(initial) ? listed : [];
}

function kindOf({ name, type }: Source, options: string[]): Kind {
  if (name === 'product') return 'product';
  if (/(^|-)(url|href|src|action|endpoint)$/.test(name)) return 'url';
  if (options.length) return 'enum';
  const text = type?.text.replace(/\s*\|\s*(undefined|null)/g, '');
  return text === 'boolean' || text === 'number' ? text : 'text';
}

function describeAttribute(source: Source): Data {
  const literal = /^(?:'(.*)'|(-?[\d.]+|true))$/.exec(source.default ?? '');
  const initial = literal?.[1] ?? literal?.[2] ?? '';
  const options = optionsOf(source, initial);
  const kind = kindOf(source, options);
  return {
    name: source.name,
    kind,
    options,
    default: kind === 'boolean' ? initial === 'true' : initial,
    description: oneLine(source.description),
  };
}

function describeElement(element: Declaration): Data {
  return {
    tag: element.tagName ?? '',
    description: oneLine(element.description),
    attributes: Object.fromEntries(
      (element.attributes ?? []).map((one) => [one.name, describeAttribute(one)]),
    ),
    parts: (element.cssParts ?? []).map(({ name }) => name),
    slots: (element.slots ?? []).map(({ name }) => name),
  };
}

function php(value: Data, indent = ''): string {
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'string') return `'${value.replace(/[\\']/g, '\\$&')}'`;
  const inner = `${indent}\t`;
  const rows = Object.entries(value).map(
    ([key, item]) => `${inner}${Array.isArray(value) ? '' : `${php(key)} => `}${php(item, inner)},\n`,
  );
  return rows.length ? `array(\n${rows.join('')}${indent})` : 'array()';
}

/** The custom elements manifest as a PHP file, which OPcache keeps, in the form of `Manifest::elements()`. */
export function manifestPhp({ modules }: Manifest): string {
  const elements = modules
    .flatMap(({ declarations = [] }) => declarations)
    .flatMap((element) => (element.tagName ? [[element.tagName, describeElement(element)] as const] : []))
    .sort(([a], [b]) => a.localeCompare(b));
  return `<?php
/**
 * Generated from custom-elements.json by the build.
 *
 * @package Tillkit
 */

defined( 'ABSPATH' ) || exit;

return ${php(Object.fromEntries(elements))};
`;
}
