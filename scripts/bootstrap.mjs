// Every root npm script starts here. It runs before anything is installed, so it imports only from Node.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const PNPM = 'pnpm@10.34.9';
const STAMP = 'node_modules/.installed-lock';

function fail(message) {
  console.error(message);
  process.exit(1);
}

function requireSupportedNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    fail(`Tillkit needs Node 20.19 or later, and this is ${process.version}.`);
  }
}

function installWhenStale() {
  const lock = createHash('sha256').update(readFileSync('pnpm-lock.yaml')).digest('hex');
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === lock) return;

  // The tools are dev dependencies, so they are wanted even when NODE_ENV is "production".
  const command = `npx -y ${PNPM} install --frozen-lockfile --prod=false --config.confirm-modules-purge=false`;
  const { status } = spawnSync(command, { stdio: 'inherit', shell: true });
  if (status !== 0) fail(`Dependencies could not be installed. The command was: ${command}`);
  writeFileSync(STAMP, lock);
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
requireSupportedNode();
installWhenStale();

const { register } = await import('tsx/esm/api');
register();
await import('./main.ts');
