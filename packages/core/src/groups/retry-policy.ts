import type { ClaimedEvent } from "../adapters/storage.js";
import type { SubscribeOptions } from "../deliver/options.js";
import { checkDelay } from "../options/check.js";
import { backoff } from "../transport/backoff.js";

const LONGEST_BACKOFF = 5 * 60_000;

/**
 * Counts attempts, and decides between a retry and a dead letter.
 *
 * A member that dies takes with it all that it had fetched, and nobody knows which event killed it.
 * So the first lost lease counts as one attempt and is never fatal. After that an attempt is
 * recorded before it starts, and the last one runs alone: only the culprit can use them all up.
 */
export class RetryPolicy {
  readonly #retries: number;
  readonly #backoff: NonNullable<SubscribeOptions["backoff"]>;
  readonly #onFailure: (thrown: unknown) => void;

  constructor({ retries = 10, backoff = 1000 }: SubscribeOptions, onFailure: (thrown: unknown) => void) {
    this.#retries = retries;
    this.#backoff = backoff;
    this.#onFailure = onFailure;
  }

  /** The number of the attempt that would come next. */
  attemptOf({ attempts, orphaned }: ClaimedEvent): number {
    return Math.max(attempts, orphaned ? 1 : 0) + 1;
  }

  hasKilledTooMany(claimed: ClaimedEvent): boolean {
    return claimed.orphaned && this.attemptOf(claimed) > this.#lastForOrphans;
  }

  mustRunAlone(claimed: ClaimedEvent): boolean {
    return claimed.orphaned && this.attemptOf(claimed) === this.#lastForOrphans;
  }

  /** Whether a failure of this attempt makes a dead letter. */
  isLast(attempt: number): boolean {
    return attempt > this.#retries;
  }

  /** Whole milliseconds. */
  delayAfter(attempt: number): number {
    return Math.ceil(this.#exactDelayAfter(attempt));
  }

  get #lastForOrphans(): number {
    return Math.max(this.#retries + 1, 2);
  }

  #exactDelayAfter(attempt: number): number {
    if (typeof this.#backoff === "number") return backoff(attempt, this.#backoff, LONGEST_BACKOFF);
    try {
      const delay = this.#backoff(attempt);
      checkDelay("What backoff returns", delay ?? Number.NaN, 0);
      return delay;
    } catch (thrown) {
      this.#onFailure(thrown);
      return backoff(attempt, 1000, LONGEST_BACKOFF);
    }
  }
}
