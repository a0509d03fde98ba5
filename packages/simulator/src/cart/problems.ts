import { fullName, isInStock, stockLimit, type Product } from '../catalog/product.ts';
import type { Visit } from '../visit.ts';
import { COUPON_ERROR, couponProblem, removeCoupon } from './coupons.ts';
import { productOf, quantityInCart } from './lines.ts';

export interface CartProblem {
  code: string;
  message: string;
}

/** What stands between this cart and an order. A coupon that no longer holds is removed, and reported once. */
export function checkCart(visit: Visit): CartProblem[] {
  for (const findProblems of [stockProblems, couponProblems, noticeProblems]) {
    const problems = findProblems(visit);
    if (problems.length) return problems;
  }
  return [];
}

function noticeProblems({ session }: Visit): CartProblem[] {
  return (session.data.notices ?? []).map((message) => ({
    code: 'woocommerce_rest_cart_item_error',
    message,
  }));
}

function couponProblems(visit: Visit): CartProblem[] {
  return visit.session.data.coupons.flatMap((code) => {
    const problem = couponProblem(visit, code);
    if (!problem) return [];
    removeCoupon(visit, code);
    return [{ code: COUPON_ERROR, message: `${problem} It was taken off.` }];
  });
}

function stockProblems(visit: Visit): CartProblem[] {
  const products = visit.session.data.lines.map((line) => productOf(visit, line));
  const report = (reason: string, lead: string, affected: Product[]): CartProblem[] => {
    const names = affected.map((product) => `"${fullName(product)}"`).join(', ');
    return affected.length
      ? [{ code: `woocommerce_rest_product_${reason}`, message: `${lead}: ${names}.` }]
      : [];
  };
  const soldOut = products.filter((product) => !isInStock(product));
  const short = products.filter(
    (product) => isInStock(product) && quantityInCart(visit, product) > stockLimit(product),
  );
  return [
    ...report('out_of_stock', 'Sold out since it went into the cart', soldOut),
    ...report('partially_out_of_stock', 'The cart holds more than is left of', short),
  ];
}
