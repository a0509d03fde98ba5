/** The console messages of the code that every page loads. `docs/troubleshooting.md` lists them. */
export const advice = {
  unreadable: (tag: string, attribute: string, typed: string, allowed: string): string =>
    `<${tag}> cannot read ${attribute}="${typed}". Use ${allowed}.`,

  productMissing: (tag: string): string =>
    `<${tag}> has no product. Set product to an id, a slug, a product URL or sku:CODE.`,

  productUnknown: (shop: string, kind: string, value: string): string =>
    `${shop} has no published product with the ${kind} "${value}".`,

  thresholdMissing: (): string =>
    '<till-free-shipping> needs an amount, as in threshold="50", or the Tillkit plugin on the shop.',

  noShop: (shop: string): string =>
    `No WooCommerce shop answered at ${shop}. If the shop is elsewhere, add ` +
    'data-shop="https://shop.example" to the script, or wrap the tags in <till-shop url="...">.',

  originRefused: (shop: string, origin: string): string =>
    origin.startsWith('http')
      ? `${shop} does not allow pages on ${origin}. If that is the shop's address, add the origin under WooCommerce > Tillkit, ` +
        `or without the plugin add this to its functions.php: ` +
        `add_filter( 'allowed_http_origins', fn( $origins ) => [ ...$origins, '${origin}' ] );`
      : `A page opened from a file cannot use ${shop}. Serve the page over http(s).`,

  apiFailed: (status: number, code = ''): string =>
    `The shop answered ${String(status)} ${code}. Check that WooCommerce is active, that no security plugin ` +
    'closes the REST API to guests, and the PHP error log.',

  phpMessage: (url: string, start: string): string => `${url} sent a PHP message with its JSON: ${start}`,

  notJson: (url: string, start: string): string => `${url} sent a page in place of JSON: ${start}`,
};
