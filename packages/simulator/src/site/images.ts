import { artwork } from '../artwork/index.ts';
import type { Visit } from '../visit.ts';

/** The product image that the address names, if it names one. Every size is the same SVG. */
export function serveImage({ shop, url }: Visit): Response | undefined {
  const id = /^\/wp-content\/uploads\/artwork\/(\d+)(-\d+x\d+)?\.svg$/.exec(
    shop.links.localPath(url) ?? '',
  )?.[1];
  const picture = shop.catalog.picture(Number(id));
  if (!picture) return undefined;
  return new Response(artwork(picture.slug, picture.colour, picture.index), {
    headers: { 'Content-Type': 'image/svg+xml', 'Cache-Control': 'max-age=3600' },
  });
}
