import { nowInSeconds } from './credentials.ts';
import { ApiError } from './http/errors.ts';
import type { Reply } from './http/router.ts';

/** At most `limit` Store API requests in each window of `seconds`, from all visitors together. */
export interface RateLimit {
  limit: number;
  seconds: number;
}

export function rateLimitRefusal(limit: number, retryAfter: number): Reply {
  const error = new ApiError(400, 'rate_limit_exceeded', `The shop is busy. Try again in ${retryAfter} s.`);
  return {
    status: error.status,
    body: error.toJSON(),
    headers: {
      'RateLimit-Limit': limit,
      'RateLimit-Remaining': 0,
      'RateLimit-Retry-After': retryAfter,
      'RateLimit-Reset': nowInSeconds() + retryAfter,
    },
  };
}

export class RateLimiter {
  #used = 0;
  #resetsAt = 0;

  /** Counts a request. Gives either the refusal, or the headers to add to the reply. */
  take({ limit, seconds }: RateLimit): { refusal?: Reply; headers?: Reply['headers'] } {
    const now = nowInSeconds();
    if (now >= this.#resetsAt) {
      this.#used = 0;
      this.#resetsAt = now + seconds;
    }
    if (this.#used >= limit) return { refusal: rateLimitRefusal(limit, this.#resetsAt - now) };
    this.#used++;
    return {
      headers: {
        'RateLimit-Limit': limit,
        'RateLimit-Remaining': limit - this.#used,
        'RateLimit-Reset': this.#resetsAt,
      },
    };
  }
}
