import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

export type Handler = (request: Request) => Promise<Response>;

export interface Listener {
  /** Without a trailing slash. */
  url: string;
  close(): Promise<void>;
}

/** Serves a fetch handler over HTTP. When the handler rejects, the connection is cut with no reply. */
export async function listen(
  handler: Handler,
  { port = 0, host = '127.0.0.1' }: { port?: number; host?: string } = {},
): Promise<Listener> {
  const server = createServer((incoming, outgoing) => {
    answer(handler, incoming, outgoing).catch(() => outgoing.destroy());
  });
  await once(server.listen(port, host), 'listening');

  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

async function answer(handler: Handler, incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
  const hangUp = new AbortController();
  outgoing.on('close', () => hangUp.abort());

  const { method = 'GET' } = incoming;
  const headers = new Headers();
  for (const [name, value] of Object.entries(incoming.headers)) headers.set(name, String(value));
  const body = ['GET', 'HEAD'].includes(method) ? null : new Uint8Array(await buffer(incoming));
  const url = `http://${incoming.headers.host}${incoming.url}`;
  const response = await handler(new Request(url, { method, headers, body, signal: hangUp.signal }));

  const content = Buffer.from(await response.arrayBuffer());
  outgoing.statusCode = response.status;
  for (const [name, value] of response.headers) outgoing.appendHeader(name, value);
  outgoing.end(content);
}
