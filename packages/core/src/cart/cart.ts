import type { ReadableAtom } from 'nanostores';
import { perShop, type Shop } from '../shop/shop.ts';
import { fitQuantity } from '../values/quantity.ts';
import { engineOf } from './engine.ts';
import type { CartAddition, CartLine, CartState } from './types.ts';

/**
 * A shop's cart. Each change shows in `$state` at once. Its promise resolves when the shop has accepted it,
 * or rejects with a TillError after it has been rolled back.
 */
export interface CartStore {
  readonly $state: ReadableAtom<CartState>;
  /** Resolves with the line that holds the addition, and how many were added. */
  add(addition: CartAddition): Promise<{ line: CartLine; quantity: number } | undefined>;
  /** Sets the nearest quantity that the line's limits allow. Zero removes the line. */
  setQuantity(key: string, quantity: number): Promise<void>;
  remove(key: string): Promise<void>;
  applyCoupon(code: string): Promise<void>;
  removeCoupon(code: string): Promise<void>;
  /** Reads the cart again. Never rejects: a failure shows as `error` in `$state`. */
  refresh(): Promise<void>;
}

function assertQuantity(quantity: number, allowed: boolean): void {
  if (!allowed || !Number.isFinite(quantity)) throw new RangeError(`${String(quantity)} is not a quantity`);
}

/** The cart of a shop, or of the page's own shop. Nothing is requested until it has a listener or a change. */
export const getCart: (shop?: Shop) => CartStore = perShop('cart', (shop): CartStore => {
  const { $state, queue, mirror } = engineOf(shop);

  async function setQuantity(key: string, wanted: number): Promise<void> {
    assertQuantity(wanted, wanted >= 0);
    const limits = mirror.cart.lines.find((line) => line.key === key)?.limits;
    await queue.submit({
      kind: 'quantity',
      key,
      quantity: wanted && limits ? fitQuantity(wanted, limits) : wanted,
    });
  }

  const setCoupon = (applied: boolean) => async (code: string) => {
    await queue.submit({ kind: 'coupon', code: code.trim(), applied });
  };

  return {
    $state,
    async add({ quantity = 1, ...addition }) {
      assertQuantity(quantity, quantity > 0);
      return queue.submit({ ...addition, kind: 'add', quantity });
    },
    setQuantity,
    remove: (key) => setQuantity(key, 0),
    applyCoupon: setCoupon(true),
    removeCoupon: setCoupon(false),
    refresh: () => queue.refresh(),
  };
});
