import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, defaultClientConditions, type InlineConfig, type LibraryOptions, type Rolldown } from 'vite';
import { minifyCss, minifyTemplates } from './minify-templates.ts';
import { DIST, ELEMENTS, PACKAGE, SOURCE, sourceOf } from './paths.ts';

const OUT = join(DIST, 'cdn');

async function bundle(
  lib: LibraryOptions,
  output: Rolldown.OutputOptions = {},
  define: Record<string, string> = {},
): Promise<Rolldown.OutputChunk[]> {
  const config: InlineConfig = {
    root: PACKAGE,
    configFile: false,
    logLevel: 'warn',
    plugins: [minifyTemplates()],
    resolve: { conditions: ['tillkit-source', ...defaultClientConditions] },
    define: { 'process.env.NODE_ENV': '"production"', ...define },
    build: {
      outDir: OUT,
      emptyOutDir: false,
      target: 'es2022',
      lib,
      rolldownOptions: {
        preserveEntrySignatures: 'allow-extension',
        output: { minify: true, comments: false, ...output },
      },
    },
  };
  const results = (await build(config)) as Rolldown.RolldownOutput[];
  return results.flatMap((result) => result.output).filter((file) => file.type === 'chunk');
}

/** Every file that a chunk needs before it runs, itself first. */
function closure(chunks: Rolldown.OutputChunk[], file: string, found = new Set<string>()): Set<string> {
  if (found.has(file)) return found;
  found.add(file);
  for (const imported of chunks.find((chunk) => chunk.fileName === file)?.imports ?? [])
    closure(chunks, imported, found);
  return found;
}

/** What nearly every page needs, as one file: many small ones compress worse. */
const COMMON = [
  /node_modules[\\/](lit-html|lit-element|@lit[\\/]reactive-element)[\\/](lit-html|lit-element|reactive-element|css-tag|decorators[\\/](property|state))\.js/,
  /elements[\\/]src[\\/]base[\\/](?!number-attributes|product-provider)/,
];

export async function buildCdn(): Promise<void> {
  const entry = Object.fromEntries(ELEMENTS.map((name) => [name, sourceOf(name)]));
  const chunks = await bundle(
    { entry: { ...entry, api: join(SOURCE, 'cdn/api.ts') }, formats: ['es'] },
    {
      entryFileNames: ({ name }) => (name === 'api' ? 'api.js' : 'chunks/[name]-[hash].js'),
      chunkFileNames: 'chunks/[name]-[hash].js',
      codeSplitting: {
        groups: [{ name: 'common', test: (id) => COMMON.some((pattern) => pattern.test(id)) }],
      },
    },
  );

  const needs = ELEMENTS.map((name) => {
    const own = chunks.find((chunk) => chunk.isEntry && chunk.name === name);
    if (!own) throw new Error(`The build made no file for ${name}`);
    return [`till-${name}`, [...closure(chunks, own.fileName)]] as const;
  });
  const files = [...new Set(needs.flatMap(([, needed]) => needed))];
  const tags = Object.fromEntries(
    needs.map(([tag, needed]) => [tag, needed.map((file) => files.indexOf(file))]),
  );
  const reserve = minifyCss(readFileSync(join(SOURCE, 'cdn/reserve.css'), 'utf8'));
  writeFileSync(join(OUT, 'tillkit.css'), reserve);

  await bundle(
    { entry: join(SOURCE, 'cdn/autoload.ts'), formats: ['es'], fileName: () => 'tillkit.js' },
    {},
    { TILLKIT_FILES: JSON.stringify({ files, tags }), TILLKIT_RESERVE: JSON.stringify(reserve) },
  );
  await bundle({
    entry: join(SOURCE, 'cdn/all.ts'),
    formats: ['iife'],
    name: 'Tillkit',
    fileName: () => 'tillkit.all.js',
  });
}
