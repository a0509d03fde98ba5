export const pageIds = { cart: 6, checkout: 7 };

/** The shop's addresses, in its permalink style. */
export class Links {
  /** Without a trailing slash. */
  readonly home: string;
  readonly origin: string;
  /** The subfolder, with slashes at both ends, or `/`. */
  readonly folder: string;
  readonly isPlain: boolean;

  constructor(url: string, permalinks: 'pretty' | 'plain') {
    const { origin, pathname } = new URL(url);
    this.origin = origin;
    this.folder = pathname.replace(/\/*$/, '/');
    this.home = origin + this.folder.slice(0, -1);
    this.isPlain = permalinks === 'plain';
  }

  /** The path below the shop's folder, or `undefined` outside it. */
  localPath({ pathname }: URL): string | undefined {
    return `${pathname}/`.startsWith(this.folder) ? `/${pathname.slice(this.folder.length)}` : undefined;
  }

  /** The REST route that an address asks for, if it asks for one. */
  route(url: URL): string | undefined {
    const path = this.localPath(url);
    if (path === undefined) return undefined;
    const pretty = this.isPlain ? null : /^\/wp-json(\/.*)?$/.exec(path);
    return url.searchParams.get('rest_route') || (pretty ? (pretty[1] ?? '/') : undefined);
  }

  api(route = '/'): string {
    return this.isPlain ? `${this.home}/index.php?rest_route=${route}` : `${this.home}/wp-json${route}`;
  }

  page(slug: string, id: number): string {
    return this.#pick(`?page_id=${id}`, `${slug}/`);
  }

  product(slug: string): string {
    return this.#pick(`?product=${slug}`, `product/${slug}/`);
  }

  category(slug: string): string {
    return this.#pick(`?product_cat=${slug}`, `product-category/${slug}/`);
  }

  orderReceived(id: number, key: string): string {
    return this.#pick(
      `?page_id=${pageIds.checkout}&order-received=${id}&key=${key}`,
      `checkout/order-received/${id}/?key=${key}`,
    );
  }

  image(id: number, size?: number): string {
    return `${this.home}/wp-content/uploads/artwork/${id}${size ? `-${size}x${size}` : ''}.svg`;
  }

  #pick(plain: string, pretty: string): string {
    return `${this.home}/${this.isPlain ? plain : pretty}`;
  }
}

export const withQuery = (url: string, query: string): string =>
  query ? url + (url.includes('?') ? '&' : '?') + query : url;
