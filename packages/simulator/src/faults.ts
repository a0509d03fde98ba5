import { rateLimitRefusal } from './rate-limit.ts';
import type { Reply } from './http/router.ts';

const faultKinds = [
  'drop-request',
  'drop-reply',
  'hang',
  'html',
  'bad-gateway',
  'php-warning',
  'rate-limit',
  'proxy-429',
] as const;

export type FaultKind = (typeof faultKinds)[number];

export interface FaultOptions {
  /** Tested on `'METHOD path'`, as in `'POST /wc/store/v1/cart/add-item'`. Without it, any request fails. */
  match?: RegExp;
  /** How many requests fail: 1 unless given. */
  times?: number;
}

/** Faults waiting for a request, oldest first. */
export class FaultQueue {
  #waiting: { kind: FaultKind; match?: RegExp; times: number }[] = [];

  add(kind: FaultKind, { match, times = 1 }: FaultOptions = {}): void {
    if (!faultKinds.includes(kind))
      throw new RangeError(`Unknown fault "${kind}": use ${faultKinds.join(', ')}.`);
    this.#waiting.push({ kind, match, times });
  }

  take(requestLine: string): FaultKind | undefined {
    this.#waiting = this.#waiting.filter(({ times }) => times > 0);
    // Unlike `test`, `search` keeps no position between calls on a global pattern.
    const fault = this.#waiting.find(({ match }) => !match || requestLine.search(match) >= 0);
    if (fault) fault.times--;
    return fault?.kind;
  }

  clear(): void {
    this.#waiting = [];
  }
}

const phpWarning =
  '<br />\n<b>Warning</b>:  Undefined array key "colour" in <b>/var/www/wp-content/plugins/example/example.php</b> on line <b>12</b><br />\n';

function htmlError(status: number, title: string, headers: Record<string, string> = {}): Response {
  return new Response(`<!doctype html><html lang="en"><title>${title}</title><h1>${title}</h1></html>`, {
    status,
    headers: { 'Content-Type': 'text/html; charset=UTF-8', ...headers },
  });
}

/** Spoils one exchange. `serve` runs the request on the shop, or has the shop send the given refusal. */
export async function applyFault(
  kind: FaultKind,
  serve: (refusal?: Reply) => Promise<Response>,
): Promise<Response> {
  switch (kind) {
    case 'drop-request':
      throw new TypeError('Failed to fetch');
    case 'drop-reply':
      await serve();
      throw new TypeError('Failed to fetch');
    case 'hang':
      return new Promise(() => {});
    case 'html':
      return htmlError(200, 'Down for maintenance');
    case 'bad-gateway':
      await serve();
      return htmlError(502, 'Bad gateway');
    case 'php-warning': {
      const response = await serve();
      const status = response.status === 204 ? 200 : response.status;
      return new Response(phpWarning + (await response.text()), { status, headers: response.headers });
    }
    case 'rate-limit':
      return serve(rateLimitRefusal(25, 1));
    case 'proxy-429':
      return htmlError(429, 'Slow down', { 'Retry-After': '1' });
  }
}
