import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import type { Declaration, Manifest } from '../packages/elements/build/manifest.ts';

export const REFERENCE = fileURLToPath(new URL('../docs/elements.md', import.meta.url));
const MANIFEST = new URL('../packages/elements/dist/custom-elements.json', import.meta.url);

type Entries = Declaration['attributes'];

const cell = (text = ''): string => text.replace(/\s*\n\s*/g, ' ').replaceAll('|', '\\|');

function table(heading: string, entries: Entries = []): string {
  const rows = entries.map(({ name, description, default: initial }) => {
    const fallback =
      initial && !["''", 'false'].includes(initial) ? ` Default: \`${initial.replaceAll("'", '')}\`.` : '';
    return `| ${name ? `\`${name}\`` : '(default)'} | ${cell((description ?? '') + fallback)} |`;
  });
  return rows.length ? [`| ${heading} | |`, '| - | - |', ...rows].join('\n') : '';
}

function section(element: Declaration): string {
  const methods = element.members?.filter(({ kind, description }) => kind === 'method' && description);
  return [
    `## ${element.tagName ?? ''}`,
    element.description,
    table('Attribute', element.attributes),
    table(
      'Method',
      methods?.map((method) => ({ ...method, name: `${method.name}()` })),
    ),
    table(
      'Event',
      element.events?.filter(({ name }) => name),
    ),
    table('Slot', element.slots),
    table('Part', element.cssParts),
    table('Token', element.cssProperties),
  ].join('\n\n');
}

/** The element reference, from the built manifest. */
export async function renderReference(): Promise<string> {
  const { modules } = JSON.parse(readFileSync(MANIFEST, 'utf8')) as Manifest;
  const elements = modules
    .flatMap((module) => module.declarations ?? [])
    .filter(({ tagName }) => tagName)
    .sort((a, b) => String(a.tagName).localeCompare(String(b.tagName)));
  const text = [
    '# Element reference',
    "`npm run docs` writes this page from the elements' JSDoc. The tokens that all elements share are under [Theming](theming.md).",
    elements.map(({ tagName = '' }) => `[${tagName}](#${tagName})`).join(' · '),
    ...elements.map(section),
  ].join('\n\n');
  return format(text, { ...(await resolveConfig(REFERENCE)), parser: 'markdown' });
}

export async function writeReference(): Promise<void> {
  writeFileSync(REFERENCE, await renderReference());
}
