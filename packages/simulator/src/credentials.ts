import { digest, randomHex } from './text.ts';

export const SESSION_SECONDS = 2 * 24 * 60 * 60;

export const nowInSeconds = (): number => Math.floor(Date.now() / 1000);

const encode = (value: object): string => btoa(JSON.stringify(value)).replace(/=+$/, '');

/** Issues and checks nonces and cart tokens. */
export class Credentials {
  #nonceSecret = randomHex();
  #tokenSecret = randomHex();

  /** All guests share one nonce; a customer has their own. */
  nonce(userId: number): string {
    return digest([this.#nonceSecret, userId]).slice(0, 10);
  }

  token(sessionId: string): string {
    const now = nowInSeconds();
    const header = encode({ alg: 'HS256', typ: 'JWT' });
    const payload = encode({ user_id: sessionId, exp: now + SESSION_SECONDS, iss: 'store-api', iat: now });
    return `${header}.${payload}.${digest([this.#tokenSecret, header, payload])}`;
  }

  /** The session that a token opens, if the token is genuine and current. */
  tokenOwner(token: string | null): string | undefined {
    const [header, payload = '', signature] = token?.split('.') ?? [];
    if (signature !== digest([this.#tokenSecret, header, payload])) return undefined;
    const claims = JSON.parse(atob(payload)) as { user_id: string; exp: number };
    return claims.exp >= nowInSeconds() ? claims.user_id : undefined;
  }

  expireNonces(): void {
    this.#nonceSecret = randomHex();
  }

  expireTokens(): void {
    this.#tokenSecret = randomHex();
  }
}
