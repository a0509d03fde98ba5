/** Which files each tag needs, as the autoloader and the plugin are told. */
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Rolldown } from 'vite';
import { ELEMENTS, SOURCE } from './paths.ts';

const PAGE = 'product-page';
const LANGUAGES = readdirSync(join(SOURCE, 'i18n/languages')).map((file) => basename(file, '.ts'));

/** Every file that a chunk needs before it runs, itself first. */
function closure(chunks: Rolldown.OutputChunk[], file: string, found = new Set<string>()): Set<string> {
  if (found.has(file)) return found;
  found.add(file);
  for (const imported of chunks.find((chunk) => chunk.fileName === file)?.imports ?? [])
    closure(chunks, imported, found);
  return found;
}

const filesOf = (chunks: Rolldown.OutputChunk[], name: string): string[] => {
  const hollow = new Set(chunks.filter((chunk) => !chunk.moduleIds.length).map((chunk) => chunk.fileName));
  const own = chunks.find((chunk) => chunk.fileName === `chunks/${name}.js`);
  if (!own) throw new Error(`The build made no file for ${name}`);
  return [...closure(chunks, own.fileName)]
    .filter((file) => !hollow.has(file))
    .map((file) => basename(file, '.js'));
};

/** The files to ask for, for each element and for an empty `till-product`. Those that only import others are left out. */
const needsOf = (chunks: Rolldown.OutputChunk[]): [name: string, files: string[]][] => [
  ...ELEMENTS.map((name): [string, string[]] => [name, filesOf(chunks, name)]),
  [PAGE, [...new Set([...filesOf(chunks, 'product'), ...filesOf(chunks, PAGE)])]],
];

/** For the plugin's preloads: the same by tag, and the files of each language. */
export const filesToPreload = (chunks: Rolldown.OutputChunk[]): Record<string, string[]> => ({
  ...Object.fromEntries(
    needsOf(chunks).map(([name, files]) => [name === PAGE ? name : `till-${name}`, files]),
  ),
  ...Object.fromEntries(LANGUAGES.map((code) => [code, [code, ...filesOf(chunks, 'translations')]])),
});

/** The values of the constants that `cdn/autoload.ts` declares and explains. */
export function autoloaderLists(chunks: Rolldown.OutputChunk[]): Record<string, string> {
  const needs = new Map(needsOf(chunks));
  const partOf = (file: string): number => Number(/^part(\d+)$/.exec(file)?.[1]);
  const files = [...new Set([...needs.keys(), ...[...needs.values()].flat()])].filter(
    (file) => !partOf(file),
  );
  const indexOf = (file: string): number =>
    partOf(file) ? files.length + partOf(file) : files.indexOf(file);
  const letters = [...needs.values()].map((list) =>
    String.fromCharCode(...list.map((file) => 48 + indexOf(file)).sort((a, b) => a - b)),
  );
  return {
    TILLKIT_FILES: JSON.stringify(files.join(' ')),
    TILLKIT_NEEDS: JSON.stringify(letters.join(' ')),
    TILLKIT_LANGUAGES: JSON.stringify(`^(${LANGUAGES.join('|')})\\b`),
  };
}
