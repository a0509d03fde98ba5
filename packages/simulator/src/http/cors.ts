import type { Visit } from '../visit.ts';

export const isPreflight = ({ method, headers }: Request): boolean =>
  method === 'OPTIONS' && headers.has('Origin') && headers.has('Access-Control-Request-Method');

/** WordPress lets every origin read its own routes. The Store API wants an allowed origin or a valid token. */
export function corsHeaders(request: Request, visit: Visit, isStoreApi: boolean): Record<string, string> {
  const origin = request.headers.get('Origin');
  const isAllowed = (origin: string): boolean =>
    !isStoreApi ||
    isPreflight(request) ||
    visit.tokenOwner !== undefined ||
    origin === visit.shop.links.origin ||
    /^https?:\/\/localhost(:\d+)?$/.test(origin) ||
    visit.shop.allowedOrigins.includes(origin);

  return {
    'Access-Control-Expose-Headers': `X-WP-Total, X-WP-TotalPages, Link${isStoreApi ? ', Cart-Token' : ''}`,
    'Access-Control-Allow-Headers': `Authorization, X-WP-Nonce, Content-Disposition, Content-MD5, Content-Type${isStoreApi ? ', Cart-Token, Nonce' : ''}`,
    'Access-Control-Allow-Methods': 'OPTIONS, GET, POST, PUT, PATCH, DELETE',
    'Access-Control-Allow-Credentials': 'true',
    Vary: 'Origin',
    ...(origin && isAllowed(origin) && { 'Access-Control-Allow-Origin': origin }),
  };
}
