import { translator } from '../i18n/translate.ts';

export const english = {
  orderThanks: 'Thank you for your order',
  orderNumber: 'Order {number}',
  orderMailed: 'Look for the confirmation at {email}.',
  orderWaiting: 'We will get it ready once your payment is confirmed.',
  orderUnpaid: 'This order is not paid yet',
  orderUnpaidHint: 'If you have just paid, it can take a moment to show.',
  orderCancelled: 'This order was cancelled',
  orderRefunded: 'This order was refunded',
  orderInferred: 'Your order seems to have gone through',
  orderInferredHint:
    'The shop’s reply was lost, but it emptied your cart, as it does after an order. If no email comes, ask the shop before you order again.',
  orderNone: 'There is no order to show.',
  orderFind: 'Find your order',
  orderEmail: 'The email address on the order',
  orderShow: 'Show order',
  orderNotFound: 'We found no order for this link and email address. If you have an account, sign in first.',
  orderRefresh: 'Check again',
  orderAtShop: 'View it at the shop',
  orderBank: 'Where to send your payment',
  orderHolder: 'Account holder',
  orderBankName: 'Bank',
  orderAccount: 'Account number',
  orderSortCode: 'Bank code',
  orderIban: 'IBAN',
  orderBic: 'BIC',
  orderReference: 'Reference',
  orderItems: 'Your items',
  orderQuantity: 'Quantity: {count}',
  orderShipTo: 'Shipping address',
  orderBillTo: 'Billing address',
  orderMethod: 'Payment method',
};

export const t = translator(english);
