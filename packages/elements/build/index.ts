import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildCdn } from './cdn.ts';
import { buildManifest } from './manifest.ts';
import { DIST, PACKAGE } from './paths.ts';

rmSync(DIST, { recursive: true, force: true });
await buildCdn();
buildManifest();
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { cwd: PACKAGE, stdio: 'inherit' });
