import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, resolve } from 'node:path';

/** A failure whose message says it all, so no stack trace is printed. */
export class TaskError extends Error {}

export const isRoot: boolean = process.getuid?.() === 0;

/** Makes workspace packages resolve to their sources instead of their builds. */
export const SOURCE_CONDITION = '--conditions=tillkit-source';

/** Runs a program to its end, and throws unless it succeeds. */
export async function run(
  title: string,
  program: string,
  args: string[],
  options: SpawnOptions = {},
): Promise<void> {
  console.log(`\n▸ ${title}`);
  const child = spawn(program, args, { stdio: 'inherit', ...options });
  const stop = (): void => {
    child.once('exit', () => process.exit(143)).kill();
  };
  process.once('SIGTERM', stop);
  const [status] = await once(child, 'exit').finally(() => process.off('SIGTERM', stop));
  if (status !== 0) throw new TaskError(`${title} failed.`);
}

/** Runs Node with TypeScript support, on the packages' sources. */
export function runNode(title: string, args: string[], env: NodeJS.ProcessEnv = process.env): Promise<void> {
  return run(title, process.execPath, ['--import', 'tsx', SOURCE_CONDITION, ...args], { env });
}

/** Runs a command that one of the root's dependencies provides. */
export function runTool(
  title: string,
  tool: string,
  args: string[],
  env: NodeJS.ProcessEnv = process.env,
): Promise<void> {
  const tools = resolve('node_modules/.bin');
  const options = { env: { ...env, PATH: `${tools}${delimiter}${process.env.PATH}` } };
  // On Windows a tool is a .cmd file, which only a shell can start.
  return process.platform === 'win32'
    ? run(title, [tool, ...args.map((arg) => `"${arg}"`)].join(' '), [], { ...options, shell: true })
    : run(title, tool, args, options);
}
