import { existsSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';

/** The files under `folders` that end in `suffix`. Given filters, only paths that contain one of them. */
export function findTests(folders: string[], suffix: string, filters: string[]): string[] {
  return folders
    .filter((folder) => existsSync(folder))
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
    )
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => path.endsWith(suffix))
    .filter((path) => filters.length === 0 || filters.some((filter) => path.includes(filter)))
    .sort();
}

/** Separates path filters from `--flag` and `--flag=value`, which are meant for the test runner. */
export function splitArguments(args: string[]): { filters: string[]; flags: string[] } {
  return {
    filters: args.filter((arg) => !arg.startsWith('-')),
    flags: args.filter((arg) => arg.startsWith('-')),
  };
}
