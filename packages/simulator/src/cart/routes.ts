import { ApiError } from '../http/errors.ts';
import type { Params } from '../http/params.ts';
import type { Handler, Routes } from '../http/router.ts';
import type { Line } from '../session.ts';
import type { Visit } from '../visit.ts';
import { readAddresses } from './addresses.ts';
import { cartJson, couponsJson, lineJson } from './cart-json.ts';
import { applyCoupon, COUPON_ERROR, normaliseCode, removeCoupon, requireApplied } from './coupons.ts';
import { hintAtNewLine } from './hints.ts';
import { addLine, emptyCart, findLine, removeLine, setQuantity } from './lines.ts';
import { sessionRoute } from './session-route.ts';
import { calculateTotals, findCoupon } from './totals.ts';

/** A route that makes a change and answers with the whole cart. */
function change(apply: (visit: Visit, params: Params) => unknown, status = 200): Handler {
  return (visit, params) => {
    apply(visit, params);
    return { status, body: cartJson(visit) };
  };
}

function add(visit: Visit, params: Params): Line {
  const { line, isNew } = addLine(visit, params);
  if (isNew) hintAtNewLine(visit);
  return line;
}

function update(visit: Visit, params: Params): void {
  const quantity = params.number('quantity');
  if (quantity !== undefined) setQuantity(visit, findLine(visit, params.string('key')), quantity);
}

const codeIn = (params: Params): string => normaliseCode(params.string('code'));
const allLines = (visit: Visit) => calculateTotals(visit).lines.map((line) => lineJson(visit, line));
const oneLine = (visit: Visit, { key }: Line) => allLines(visit).find((line) => line.key === key);
const allCoupons = (visit: Visit) => couponsJson(visit, calculateTotals(visit));
const oneCoupon = (visit: Visit, code: string) => allCoupons(visit).find((coupon) => coupon.code === code);

const routes: Routes = {
  'GET /cart': (visit) => ({ body: cartJson(visit) }),
  'POST /cart/add-item': change(add, 201),
  'POST /cart/update-item': change(update),
  'POST /cart/remove-item': change((visit, params) =>
    removeLine(visit, findLine(visit, params.string('key'))),
  ),
  'POST /cart/apply-coupon': change((visit, params) => applyCoupon(visit, codeIn(params))),
  'POST /cart/remove-coupon': change((visit, params) => {
    const code = codeIn(params);
    if (!findCoupon(code)) throw new ApiError(400, COUPON_ERROR, `The shop doesn't know the code "${code}".`);
    requireApplied(visit, code, 409);
    removeCoupon(visit, code);
  }),
  'POST /cart/update-customer': change(({ session }, params) => {
    session.data.addresses = readAddresses(params, session.addresses, { isBeforeRoute: false });
  }),
  'POST /cart/select-shipping-rate': change(({ session: { data } }, params) => {
    const chosen = params.require('rate_id').string('rate_id') ?? '';
    const isOurPackage = String(params.values.package_id ?? 0) === '0';
    if (data.shipping && isOurPackage) data.shipping.chosen = chosen;
  }),
  'POST /cart/extensions': () => {
    throw new ApiError(
      400,
      'woocommerce_rest_cart_extensions_error',
      'No extension listens on that namespace.',
    );
  },

  'GET /cart/items': (visit) => ({ body: allLines(visit) }),
  'POST /cart/items': (visit, params) => ({ status: 201, body: oneLine(visit, add(visit, params)) }),
  'DELETE /cart/items': (visit) => {
    emptyCart(visit);
    return { body: [] };
  },
  'GET /cart/items/:key': (visit, params) => ({
    body: oneLine(visit, findLine(visit, params.string('key'))),
  }),
  'POST,PUT,PATCH /cart/items/:key': (visit, params) => {
    update(visit, params);
    return { body: oneLine(visit, findLine(visit, params.string('key'))) };
  },
  'DELETE /cart/items/:key': (visit, params) => {
    removeLine(visit, findLine(visit, params.string('key')));
    return { status: 204, body: null };
  },

  'GET /cart/coupons': (visit) => ({ body: allCoupons(visit) }),
  'POST /cart/coupons': (visit, params) => {
    applyCoupon(visit, codeIn(params));
    return { status: 201, body: oneCoupon(visit, codeIn(params)) };
  },
  'DELETE /cart/coupons': (visit) => {
    visit.session.data.coupons = [];
    return { body: [] };
  },
  'GET /cart/coupons/:code': (visit, params) => {
    requireApplied(visit, codeIn(params), 404);
    return { body: oneCoupon(visit, codeIn(params)) };
  },
  'DELETE /cart/coupons/:code': (visit, params) => {
    requireApplied(visit, codeIn(params), 404);
    removeCoupon(visit, codeIn(params));
    return { status: 204, body: null };
  },
};

export const cartRoutes: Routes = Object.fromEntries(
  Object.entries(routes).map(([route, handler]) => [route, sessionRoute(handler)]),
);
