/** Which files each tag needs, as the autoloader and the plugin are told. */
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Rolldown } from 'vite';
import { ELEMENTS, SOURCE } from './paths.ts';

const LANGUAGES = readdirSync(join(SOURCE, 'i18n/languages')).map((file) => basename(file, '.ts'));

/** Every file that a chunk needs before it runs, itself first. */
function closure(chunks: Rolldown.OutputChunk[], file: string, found = new Set<string>()): Set<string> {
  if (found.has(file)) return found;
  found.add(file);
  for (const imported of chunks.find((chunk) => chunk.fileName === file)?.imports ?? [])
    closure(chunks, imported, found);
  return found;
}

/** For each element, the files to ask for. Files that only import others are left out. */
function filesByElement(chunks: Rolldown.OutputChunk[]): Record<string, string[]> {
  const hollow = new Set(chunks.filter((chunk) => !chunk.moduleIds.length).map((chunk) => chunk.fileName));
  return Object.fromEntries(
    ELEMENTS.map((name) => {
      const own = chunks.find((chunk) => chunk.isEntry && chunk.name === name);
      if (!own) throw new Error(`The build made no file for ${name}`);
      const needed = [...closure(chunks, own.fileName)].filter((file) => !hollow.has(file));
      return [name, needed.map((file) => basename(file, '.js'))];
    }),
  );
}

/** For the plugin's preloads: the files of each tag, of an empty `till-product`'s page and of each language. */
export function filesToPreload(chunks: Rolldown.OutputChunk[]): Record<string, string[]> {
  const needs = filesByElement(chunks);
  const filesOf = (name: string): string[] =>
    [...closure(chunks, `chunks/${name}.js`)].map((file) => basename(file, '.js'));
  return {
    ...Object.fromEntries(Object.entries(needs).map(([name, list]) => [`till-${name}`, list])),
    ...Object.fromEntries(LANGUAGES.map((code) => [code, [code, ...filesOf('translations')]])),
    'product-page': [...(needs.product ?? []), ...filesOf('product-page')],
  };
}

/** The values of the constants that `cdn/autoload.ts` declares and explains. */
export function autoloaderLists(chunks: Rolldown.OutputChunk[]): Record<string, string> {
  const needs = filesByElement(chunks);
  const partOf = (file: string): number => Number(/^part(\d+)$/.exec(file)?.[1]);
  const files = [...new Set([...ELEMENTS, ...Object.values(needs).flat()])].filter((file) => !partOf(file));
  const indexOf = (file: string): number =>
    partOf(file) ? files.length + partOf(file) : files.indexOf(file);
  const letters = ELEMENTS.map((name) =>
    String.fromCharCode(...(needs[name] ?? []).map((file) => 48 + indexOf(file)).sort((a, b) => a - b)),
  );
  return {
    TILLKIT_FILES: JSON.stringify(files.join(' ')),
    TILLKIT_NEEDS: JSON.stringify(letters.join(' ')),
    TILLKIT_LANGUAGES: JSON.stringify(`^(${LANGUAGES.join('|')})\\b`),
  };
}
