interface Cookie {
  pair: string;
  httpOnly: boolean;
  expiresAt: number;
}

/** One host's cookies. Paths and `SameSite` are ignored. */
export class CookieJar {
  readonly #cookies = new Map<string, Cookie>();

  store(setCookie: string): void {
    const [pair = ''] = setCookie.split(';');
    const maxAge = /;\s*max-age=(-?\d+)/i.exec(setCookie)?.[1];
    const expires = /;\s*expires=([^;]+)/i.exec(setCookie)?.[1];
    this.#cookies.set(pair.split('=')[0] ?? '', {
      pair,
      httpOnly: /;\s*httponly/i.test(setCookie),
      expiresAt: maxAge ? Date.now() + Number(maxAge) * 1000 : expires ? Date.parse(expires) : Infinity,
    });
  }

  /** The `Cookie` header. */
  header(): string {
    return this.#join(() => true);
  }

  /** What scripts can read. */
  readable(): string {
    return this.#join(({ httpOnly }) => !httpOnly);
  }

  #join(isWanted: (cookie: Cookie) => boolean): string {
    return [...this.#cookies.values()]
      .filter((cookie) => cookie.expiresAt > Date.now() && isWanted(cookie))
      .map(({ pair }) => pair)
      .join('; ');
  }
}
