import { createSimulator } from '@tillkit/simulator';
import { CDN_FOLDER, htmlResponse, serveFile } from '../../scripts/static-files.ts';
import { renderPage } from './pages.ts';

const FOLDERS = new Map([
  ['tillkit', CDN_FOLDER],
  ['demo', new URL('../public/', import.meta.url)],
]);

/** Serves the demo's pages and files. Without `realShop`, a simulator answers everything else. */
export function createDemoHandler(realShop?: string): (request: Request) => Promise<Response> {
  // A shop has one address, so `localhost` and `127.0.0.1` each get their own.
  const simulators = new Map<string, ReturnType<typeof createSimulator>>();

  return async (request) => {
    const { origin, pathname, searchParams } = new URL(request.url);
    const [, first = '', ...rest] = pathname.split('/');
    const folder = FOLDERS.get(first);
    if (folder) return serveFile(folder, rest.join('/'));

    const shop = { url: realShop ?? origin, simulated: !realShop };
    const page = searchParams.has('rest_route') ? undefined : renderPage(pathname, shop);
    if (page) return htmlResponse(page);
    if (realShop) return new Response('Not found', { status: 404 });

    const simulator = simulators.get(origin) ?? createSimulator({ url: origin, plugin: true });
    simulators.set(origin, simulator);
    return simulator.fetch(request);
  };
}
