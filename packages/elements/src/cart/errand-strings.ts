export const english = {
  couponApplied: 'Coupon applied. Total {total}.',
  couponRemoved: 'Coupon removed. Total {total}.',
};
