import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';

const TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.svg': 'image/svg+xml',
};

export const CDN_FOLDER: URL = new URL('../packages/elements/dist/cdn/', import.meta.url);

/** Answers with the file at `path` inside `folder`, or with 404. Any origin may read it, as from a CDN. */
export async function serveFile(folder: URL, path: string): Promise<Response> {
  const file = new URL(`./${path}`, folder);
  const type = TYPES[extname(file.pathname)];
  const body = file.href.startsWith(folder.href) && (await readFile(file).catch(() => undefined));
  if (!type || !body) return new Response('Not found', { status: 404 });
  return new Response(body, {
    headers: { 'Content-Type': type, 'Access-Control-Allow-Origin': '*', 'Cache-Control': 'no-cache' },
  });
}

export function htmlResponse(html: string): Response {
  return new Response(html, { headers: { 'Content-Type': 'text/html; charset=utf-8' } });
}
