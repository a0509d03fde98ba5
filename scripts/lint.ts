import { runTool } from './run.ts';

export async function lint(): Promise<void> {
  await runTool('ESLint', 'eslint', ['--max-warnings=0', '.']);
  await runTool('Prettier', 'prettier', ['--check', '.']);
  await runTool('Type check', 'tsc', []);
}

/** Formats the given paths, or everything. */
export function format(paths: string[]): Promise<void> {
  return runTool('Prettier', 'prettier', ['--write', '--list-different', ...(paths.length ? paths : ['.'])]);
}
