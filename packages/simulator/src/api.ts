import { cartRoutes } from './cart/routes.ts';
import { nonceHeaders } from './cart/session-route.ts';
import { productRoutes } from './catalog/routes.ts';
import { termRoutes } from './catalog/term-routes.ts';
import { ApiError, invalidParam } from './http/errors.ts';
import { parseQuery, type Params } from './http/params.ts';
import { createRouter, type Call, type Reply } from './http/router.ts';
import { pluginRoutes, pluginStoreRoutes } from './plugin/routes.ts';
import { testShopRoutes } from './site/test-shop-routes.ts';
import { wordpressRoutes } from './site/wordpress-routes.ts';
import { checkoutRoutes } from './checkout/routes.ts';
import { shopperListRoutes } from './wishlist/shopper-lists.ts';
import type { Visit } from './visit.ts';

const BATCH_LIMIT = 25;

export const callApi = createRouter({
  '/wc/store(?:/v1)?': {
    ...termRoutes,
    ...productRoutes,
    ...cartRoutes,
    ...checkoutRoutes,
    ...shopperListRoutes,
    ...pluginStoreRoutes,
    'POST /batch': batch,
  },
  '/tillkit/v1': pluginRoutes,
  '/test-shop/v1': testShopRoutes,
  '': wordpressRoutes,
});

/** Runs the requests in order on one session. Each brings its own headers and gets its own status. */
function batch(visit: Visit, params: Params): Reply {
  const requests = params.require('requests').records('requests');
  if (requests.length > BATCH_LIMIT) {
    throw invalidParam('requests', 'rest_too_many_items', `A batch holds up to ${BATCH_LIMIT} requests.`);
  }
  const responses = requests.map(readCall).map((call) => {
    const { body, status = 200, headers = [] } = callApi(visit, call);
    return { body, status, headers };
  });
  return { status: 207, headers: nonceHeaders(visit), body: { responses } };
}

function readCall(request: Params): Call {
  const { method = 'POST', path } = request.values;
  if (typeof path !== 'string')
    throw invalidParam('requests', 'rest_property_required', 'Each needs a path.');
  if (typeof method !== 'string' || !['POST', 'PUT', 'PATCH', 'DELETE'].includes(method)) {
    throw invalidParam('requests', 'rest_not_in_enum', 'A batch takes only POST, PUT, PATCH and DELETE.');
  }
  const [route = '', query] = path.split('?');
  if (!route.startsWith('/wc/store')) {
    throw new ApiError(400, 'woocommerce_rest_invalid_path', 'A batch takes only Store API routes.');
  }
  return {
    method,
    path: route,
    values: { ...parseQuery(new URLSearchParams(query)), ...request.record('body') },
    headers: new Headers(request.record('headers') as Record<string, string> | undefined),
  };
}
