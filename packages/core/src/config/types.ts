/** What Tillkit's plugin tells about a shop, beyond the Store API. */
export interface ShopConfig {
  urls: Partial<Record<'cart' | 'checkout' | 'account' | 'terms' | 'privacy', string>>;
  /** Order amounts in major units, by shipping country and for the shop's own. */
  freeShipping: { default?: number; countries: Record<string, number | undefined> };
  /** CSS colours by attribute and option slug. */
  swatches: Record<string, Record<string, string | undefined> | undefined>;
  /** The public settings of each module that is switched on. */
  modules: Record<string, Record<string, unknown> | undefined>;
}
