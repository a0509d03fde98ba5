import { tidyLines } from '../cart/lines.ts';
import { calculateTotals, displayed, type PricedLine } from '../cart/totals.ts';
import { optionName, title, variationAttributes } from '../catalog/product.ts';
import { formatMoney } from '../money.ts';
import { escapeHtml } from '../text.ts';
import type { Visit } from '../visit.ts';

export function cartSummary(visit: Visit): string {
  tidyLines(visit);
  const notices = visit.session.data.notices?.splice(0) ?? [];
  return notices.map((notice) => `<p role="alert">${escapeHtml(notice)}</p>`).join('') + cartTable(visit);
}

/** The session's lines and totals, with the class names of WooCommerce's classic cart. */
function cartTable(visit: Visit): string {
  const { lines, items, coupons, fees, rate, taxRule, tax, total } = calculateTotals(visit);
  if (!lines.length) return '<p>There is nothing in the cart.</p>';

  const amount = (minor: number): string => `<span class="amount">${formatMoney(minor, visit.money)}</span>`;
  const row = (className: string, label: string, cell: string): string =>
    `<tr class="${className}"><th scope="row" colspan="2">${escapeHtml(label)}</th><td>${cell}</td></tr>`;
  const lineRow = (priced: PricedLine): string =>
    `<tr class="cart_item"><th scope="row" class="product-name">${describe(priced)}</th>` +
    `<td class="product-quantity">${priced.line.quantity}</td>` +
    `<td class="product-subtotal">${amount(displayed(visit, priced.subtotal))}</td></tr>`;

  const totalRows = [
    row('cart-subtotal', 'Subtotal', amount(displayed(visit, items))),
    ...coupons.map((saving) =>
      row('cart-discount', `Coupon ${saving.coupon.code}`, `-${amount(displayed(visit, saving))}`),
    ),
    rate &&
      row('shipping', `Shipping: ${rate.title}`, amount(displayed(visit, { net: rate.cost, tax: rate.tax }))),
    ...fees.map((fee) => row('fee', fee.name, amount(displayed(visit, fee)))),
    taxRule && row('tax-rate', taxRule.name + (visit.money.taxIncluded ? ' (included)' : ''), amount(tax)),
    row('order-total', 'Total', amount(total)),
  ];
  return `<table class="summary">
<thead><tr><th scope="col">Product</th><th scope="col">Quantity</th><th scope="col">Amount</th></tr></thead>
<tbody>${lines.map(lineRow).join('\n')}</tbody>
<tfoot>${totalRows.filter(Boolean).join('\n')}</tfoot>
</table>`;
}

function describe({ line, product }: PricedLine): string {
  const options = variationAttributes(product)
    .map((attribute) => `${attribute.label}: ${optionName(attribute, line.variation[attribute.key] ?? '')}`)
    .join(', ');
  return escapeHtml(title(product)) + (options && ` <small>${escapeHtml(options)}</small>`);
}
