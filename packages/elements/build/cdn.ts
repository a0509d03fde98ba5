import { createHash } from 'node:crypto';
import { cpSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { build, defaultClientConditions, type InlineConfig, type LibraryOptions, type Rolldown } from 'vite';
import { GROUPS, OTHER_ENTRIES, ownStepper, SCRAPS } from './chunks.ts';
import { autoloaderLists, filesToPreload } from './file-lists.ts';
import { minifyCss, minifyTemplates } from './minify-templates.ts';
import { DIST, ELEMENTS, PACKAGE, SOURCE, sourceOf } from './paths.ts';
import { plainDecorate, squeeze } from './squeeze.ts';

const OUT = join(DIST, 'cdn');
const LEAN_LIT = join(SOURCE, 'cdn/lean-lit.ts');

async function bundle(
  lib: LibraryOptions,
  output: Rolldown.OutputOptions = {},
  define: Record<string, string> = {},
): Promise<Rolldown.OutputChunk[]> {
  const isModule = lib.formats?.includes('es');
  const config: InlineConfig = {
    root: PACKAGE,
    configFile: false,
    logLevel: 'warn',
    plugins: [isModule && ownStepper, minifyTemplates(), plainDecorate, squeeze],
    resolve: {
      conditions: ['tillkit-source', ...defaultClientConditions],
      alias: isModule ? [{ find: /^lit$/, replacement: LEAN_LIT }] : [],
    },
    define: { 'process.env.NODE_ENV': '"production"', ...define },
    build: {
      outDir: OUT,
      emptyOutDir: false,
      target: 'es2022',
      lib,
      rolldownOptions: {
        checks: { pluginTimings: false },
        preserveEntrySignatures: 'allow-extension',
        output: { minify: true, generatedCode: { symbols: false }, comments: false, ...output },
      },
    },
  };
  const results = (await build(config)) as Rolldown.RolldownOutput[];
  return results.flatMap((result) => result.output).filter((file) => file.type === 'chunk');
}

/** Builds the elements' files into one folder that is named after their content, so it can be cached for ever. */
async function buildChunks(): Promise<{ folder: string; chunks: Rolldown.OutputChunk[] }> {
  const entry = Object.fromEntries(ELEMENTS.map((name) => [name, sourceOf(name)]));
  const chunks = await bundle(
    { entry: { ...entry, ...OTHER_ENTRIES }, formats: ['es'] },
    {
      entryFileNames: 'chunks/[name].js',
      // The autoloader can count numbered files, and need not list them.
      chunkFileNames: ({ name, isDynamicEntry }) =>
        isDynamicEntry || GROUPS.some((group) => group.name === name) ? 'chunks/[name].js' : 'chunks/part.js',
      codeSplitting: { groups: [...GROUPS, ...SCRAPS] },
    },
  );
  const hash = createHash('sha256');
  for (const { code } of chunks) hash.update(code);
  const folder = hash.digest('hex').slice(0, 8);
  renameSync(join(OUT, 'chunks'), join(OUT, folder));
  return { folder, chunks };
}

export async function buildCdn(): Promise<void> {
  const { folder, chunks } = await buildChunks();
  const readCss = (name: string): string => minifyCss(readFileSync(join(SOURCE, 'cdn', name), 'utf8'));
  const reserve = readCss('reserve.css');
  writeFileSync(join(OUT, 'tillkit.css'), reserve + readCss('reserve-small.css') + readCss('site.css'));
  cpSync(join(SOURCE, 'presets'), join(OUT, 'presets'), { recursive: true });
  writeFileSync(join(OUT, 'api.js'), `export * from './${folder}/api.js';\n`);

  writeFileSync(join(DIST, 'cdn-files.json'), JSON.stringify({ folder, files: filesToPreload(chunks) }));

  await bundle(
    { entry: join(SOURCE, 'cdn/autoload.ts'), formats: ['es'], fileName: () => 'tillkit.js' },
    {},
    {
      ...autoloaderLists(chunks),
      TILLKIT_FOLDER: JSON.stringify(folder),
      TILLKIT_RESERVE: JSON.stringify(reserve),
    },
  );
  // Built apart from the elements, so that it has no say in how their files are cut.
  await bundle(
    { entry: join(SOURCE, 'cdn/analytics.ts'), formats: ['es'], fileName: () => 'analytics.js' },
    { codeSplitting: false },
  );
  await bundle({
    entry: join(SOURCE, 'cdn/all.ts'),
    formats: ['iife'],
    name: 'Tillkit',
    fileName: () => 'tillkit.all.js',
  });
}
