import type { Visit } from '../visit.ts';
import { ApiError } from './errors.ts';
import { isRecord, Params, type Values } from './params.ts';

/** One REST request, on its own or inside a batch. */
export interface Call {
  method: string;
  path: string;
  values: Values;
  headers: Headers;
}

export interface Reply {
  status?: number;
  headers?: Record<string, string | number>;
  body: unknown;
}

export type Handler = (visit: Visit, params: Params, call: Call) => Reply;

/** Keyed by methods and path, as in `'PUT,PATCH /cart/items/:key'`. The first match wins. */
export type Routes = Record<string, Handler>;

export function createRouter(namespaces: Record<string, Routes>): (visit: Visit, call: Call) => Reply {
  const table = Object.entries(namespaces).flatMap(([namespace, routes]) =>
    Object.entries(routes).map(([route, handler]) => {
      const [methods = '', path = ''] = route.split(' ');
      const pattern = new RegExp(`^${namespace}${path.replace(/:(\w+)/g, '(?<$1>[^/]+)')}/?$`, 'i');
      return { methods: methods.split(','), pattern, handler };
    }),
  );

  return (visit, call) => {
    const method = call.method === 'HEAD' ? 'GET' : call.method;
    try {
      for (const { methods, pattern, handler } of table) {
        const match = methods.includes(method) && pattern.exec(call.path);
        if (!match) continue;
        const params = new Params({ ...call.values, ...match.groups });
        const reply = handler(visit, params, call);
        const fields = params.strings('_fields');
        const isFiltered = fields.length > 0 && (reply.status ?? 200) < 400;
        return isFiltered ? { ...reply, body: keepFields(reply.body, fields) } : reply;
      }
      throw new ApiError(404, 'rest_no_route', 'Nothing answers this method at this address.');
    } catch (error) {
      return errorReply(error);
    }
  };
}

/** Turns a refusal into its reply. Anything else is a bug, and is thrown on. */
export function errorReply(error: unknown): Reply {
  if (error instanceof ApiError) return { status: error.status, body: error.toJSON() };
  throw error;
}

/** `_fields` picks top-level fields only: `prices.price` keeps all of `prices`. */
function keepFields(body: unknown, fields: string[]): unknown {
  if (Array.isArray(body)) return body.map((item) => keepFields(item, fields));
  if (!isRecord(body)) return body;
  const names = fields.map((field) => field.split('.')[0]);
  return Object.fromEntries(Object.entries(body).filter(([name]) => names.includes(name)));
}

/** One page of a list, with the headers that count it. */
export function paginate<Item>(items: Item[], params: Params, toJson: (item: Item) => unknown): Reply {
  const perPage = params.integer('per_page', 1, 100) ?? 10;
  const page = params.integer('page', 1) ?? 1;
  const start = params.integer('offset') || (page - 1) * perPage;
  return {
    headers: { 'X-WP-Total': items.length, 'X-WP-TotalPages': Math.ceil(items.length / perPage) },
    body: items.slice(start, start + perPage).map(toJson),
  };
}
