import { translator } from '../i18n/translate.ts';

export const english = {
  paymentHeading: 'Payment',
  paymentBacs: 'Bank transfer',
  paymentBacsHint: 'We send your order once the money arrives. Use the order number as the reference.',
  paymentCheque: 'Cheque',
  paymentChequeHint: 'We send your order once your cheque has cleared.',
  paymentCod: 'Cash on delivery',
  paymentCodHint: 'Pay when your order arrives.',
  paymentRedirects: 'You will finish paying on a secure page.',
  paymentLeaving: 'Taking you to the payment page…',
  paymentOther: 'Other ways to pay',
  paymentElsewhere: 'You can pay this way at the shop’s own checkout. Your cart comes with you.',
  paymentContinue: 'Continue at the shop’s checkout',
  paymentNone: 'There is no way to pay for this order. Check your address, or contact the shop.',
  paymentFree: 'There is nothing to pay.',
  paymentDeclined: 'The payment did not go through. Check your details, or choose another way to pay.',
  paymentStuck: 'Your order is saved but not paid. Try again, or choose another way to pay.',
  paymentTotalChanged:
    'The total is now {total}. Nothing has been ordered. Check it, then place your order again.',
  paymentUnknown:
    'We lost contact with the shop and cannot tell whether your order went through. Look for a confirmation email, or ask the shop, before you order again.',
  paymentRepeat: 'You have already ordered these items, in order {number}.',
  paymentCheckAgain: 'Check again',
  paymentAnyway: 'I want to order again',
  paymentChecking: 'Checking on your order…',
  paymentGoAhead: 'You can place the order now.',
};

export const t = translator(english);
