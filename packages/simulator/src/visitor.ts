import { CookieJar } from './cookie-jar.ts';

export interface VisitorOptions {
  /** The origin of the page that the visitor has open: the shop's own unless given. */
  origin?: string;
}

export interface Visitor {
  fetch(input: RequestInfo | URL, init?: RequestInit): Promise<Response>;
  /** What `document.cookie` holds on the visitor's page. */
  cookies(): string;
  /** Like assigning to `document.cookie` on one of the shop's pages. */
  setCookie(cookie: string): void;
}

interface Server {
  url: string;
  fetch(request: Request): Promise<Response>;
}

const alwaysExposed = [
  'cache-control',
  'content-language',
  'content-length',
  'content-type',
  'expires',
  'last-modified',
  'pragma',
];

const listIn = (response: Response, header: string): string[] =>
  (response.headers.get(header) ?? '').toLowerCase().split(/\s*,\s*/);

function needsPermission(name: string, value: string): boolean {
  if (name === 'content-type')
    return !/^(text\/plain|multipart\/form-data|application\/x-www-form)/.test(value);
  return !['accept', 'accept-language', 'content-language'].includes(name);
}

/** A browser's `fetch` for Node: it keeps cookies and enforces CORS. Share one between "tabs". */
export function createVisitor(server: Server, options: VisitorOptions = {}): Visitor {
  const shopOrigin = new URL(server.url).origin;
  const origin = new URL(options.origin ?? shopOrigin).origin;
  const isCrossOrigin = origin !== shopOrigin;
  const jar = new CookieJar();

  function checkAccess(response: Response, request: Request): void {
    const allowedOrigin = response.headers.get('Access-Control-Allow-Origin');
    const isAllowed =
      request.credentials === 'include'
        ? allowedOrigin === origin && response.headers.get('Access-Control-Allow-Credentials') === 'true'
        : allowedOrigin === origin || allowedOrigin === '*';
    if (!isAllowed) throw new TypeError('Failed to fetch');
  }

  async function preflight(request: Request): Promise<void> {
    const names = [...request.headers].filter((header) => needsPermission(...header)).map(([name]) => name);
    const isPlainMethod = ['GET', 'HEAD', 'POST'].includes(request.method);
    if (isPlainMethod && !names.length) return;
    const headers = {
      Origin: origin,
      'Access-Control-Request-Method': request.method,
      ...(names.length > 0 && { 'Access-Control-Request-Headers': names.join(',') }),
    };
    const response = await server.fetch(
      new Request(request.url, { method: 'OPTIONS', headers, signal: request.signal }),
    );
    checkAccess(response, request);
    const isPermitted =
      names.every((name) => listIn(response, 'Access-Control-Allow-Headers').includes(name)) &&
      (isPlainMethod ||
        listIn(response, 'Access-Control-Allow-Methods').includes(request.method.toLowerCase()));
    if (!response.ok || !isPermitted) throw new TypeError('Failed to fetch');
  }

  function asScriptsSeeIt(response: Response, url: string): Response {
    const exposed = [...alwaysExposed, ...listIn(response, 'Access-Control-Expose-Headers')];
    const headers = [...response.headers].filter(
      ([name]) => name !== 'set-cookie' && (!isCrossOrigin || exposed.includes(name)),
    );
    const visible = new Response(response.body, { status: response.status, headers });
    return Object.defineProperty(visible, 'url', { value: url });
  }

  return {
    async fetch(input, init) {
      const request = new Request(input instanceof Request ? input : new URL(input, origin), init);
      if (new URL(request.url).origin !== shopOrigin) throw new TypeError('Failed to fetch');
      const isOpaque = isCrossOrigin && request.mode === 'no-cors';
      const usesCookies =
        request.credentials === 'include' || (request.credentials === 'same-origin' && !isCrossOrigin);

      request.headers.delete('Cookie');
      request.headers.delete('Origin');
      if (isCrossOrigin && !isOpaque) await preflight(request);
      if (isCrossOrigin || !['GET', 'HEAD'].includes(request.method)) request.headers.set('Origin', origin);
      if (usesCookies && jar.header()) request.headers.set('Cookie', jar.header());

      const response = await server.fetch(request);
      if (usesCookies) response.headers.getSetCookie().forEach((cookie) => jar.store(cookie));
      if (isOpaque) return Object.defineProperty(Response.error(), 'type', { value: 'opaque' });
      if (isCrossOrigin) checkAccess(response, request);
      return asScriptsSeeIt(response, request.url);
    },
    // Cookies belong to a host name, whatever the port.
    cookies: () => (new URL(origin).hostname === new URL(shopOrigin).hostname ? jar.readable() : ''),
    setCookie: (cookie) => jar.store(cookie),
  };
}
