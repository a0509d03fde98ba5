import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PACKAGE = fileURLToPath(new URL('..', import.meta.url));
export const SOURCE = join(PACKAGE, 'src');
export const DIST = join(PACKAGE, 'dist');

/** An element is a folder that holds a file of its own name: `price/price.ts` is `till-price`. */
export const ELEMENTS = readdirSync(SOURCE).filter((name) => existsSync(join(SOURCE, name, `${name}.ts`)));

export const sourceOf = (element: string): string => join(SOURCE, element, `${element}.ts`);
