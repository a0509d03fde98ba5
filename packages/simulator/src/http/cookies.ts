interface CookieOptions {
  maxAge?: number;
  httpOnly?: boolean;
}

/** The cookies of one exchange: those that came, updated by those that the reply sets. */
export class Cookies {
  readonly #values = new Map<string, string>();
  readonly #outgoing = new Map<string, string>();
  readonly #path: string;

  constructor(header: string | null, path: string) {
    this.#path = path;
    for (const pair of header?.split(/;\s*/) ?? []) {
      const equals = pair.indexOf('=');
      if (equals > 0) this.#values.set(pair.slice(0, equals), pair.slice(equals + 1));
    }
  }

  get(name: string): string | undefined {
    return this.#values.get(name);
  }

  /** Does nothing when the visitor already has that value. */
  set(name: string, value: string, { maxAge, httpOnly }: CookieOptions = {}): void {
    if (this.#values.get(name) === value) return;
    this.#values.set(name, value);
    const lifetime = maxAge === undefined ? '' : `; Max-Age=${maxAge}`;
    this.#outgoing.set(
      name,
      `${name}=${value}${lifetime}; path=${this.#path}${httpOnly ? '; HttpOnly' : ''}`,
    );
  }

  delete(name: string): void {
    if (this.#values.delete(name)) this.#outgoing.set(name, `${name}=0; Max-Age=0; path=${this.#path}`);
  }

  appendTo(headers: Headers): void {
    for (const cookie of this.#outgoing.values()) headers.append('Set-Cookie', cookie);
  }
}
