export const english = {
  couponCode: 'Coupon code',
  apply: 'Apply',
  couponApplied: 'Coupon applied. Total {total}.',
  couponRemoved: 'Coupon removed. Total {total}.',
};
