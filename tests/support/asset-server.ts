import { listen } from '@tillkit/simulator/node';
import { CDN_FOLDER, htmlResponse, serveFile } from '../../scripts/static-files.ts';

export interface AssetServer {
  /** Where the CDN build is, without a trailing slash. */
  assets: string;
  /** Hosts a page, and gives its address under the chosen host name. */
  host(body: string, hostname: 'localhost' | 'refused.localhost' | '127.0.0.1'): string;
  close(): Promise<void>;
}

function documentAround(body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>Another site</title>
</head>
<body><main><h1>Another site</h1>${body}</main></body>
</html>`;
}

/** Plays both a CDN and a site that is not the shop. */
export async function startAssetServer(): Promise<AssetServer> {
  const pages = new Map<string, string>();
  const server = await listen(
    async (request) => {
      const { pathname } = new URL(request.url);
      const page = pages.get(pathname);
      return page ? htmlResponse(page) : serveFile(CDN_FOLDER, pathname.replace(/^\/cdn\//, ''));
    },
    { port: 0 },
  );
  const { port } = new URL(server.url);
  return {
    assets: `http://127.0.0.1:${port}/cdn`,
    host(body, hostname) {
      const path = `/pages/${pages.size + 1}`;
      pages.set(path, documentAround(body));
      return `http://${hostname}:${port}${path}`;
    },
    close: async () => server.close(),
  };
}
