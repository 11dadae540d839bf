import type { ClaimedEvent } from "../adapters/storage.js";
import { Queue } from "../lifecycle/queue.js";
import type { Envelope } from "../wire/envelope.js";

/** Fetch about this many milliseconds of work ahead: enough to hide a round trip, too little to hoard. */
const WORK_AHEAD = 50;
/** The most events in one claim. */
export const MAX_CLAIM = 1000;
/** The size of one claim, and of what may wait before there is another. */
export const CLAIM_BYTES: number = 8 * 1024 * 1024;

export interface Fetched {
  readonly claimed: ClaimedEvent;
  readonly envelope: Envelope;
  /** What the subscription's filter threw, which fails the attempt. */
  readonly refusal: { readonly thrown: unknown } | undefined;
  /** When its lease began, at the earliest. */
  readonly leasedAt: number;
}

/** The events that have been claimed for a subscription and have not started, and how many more its pace calls for. */
export class Prefetch {
  readonly #concurrency: number;
  readonly #queue = new Queue<Fetched>();
  #size = 0;
  #averageDuration: number | undefined;

  constructor(concurrency: number) {
    this.#concurrency = concurrency;
  }

  /** How many events to claim now. */
  appetite(running: number): number {
    const { length } = this.#queue;
    const duration = this.#averageDuration;
    const pace = duration === undefined ? 0 : this.#concurrency / Math.max(duration, 0.001);
    const ahead = Math.min(Math.floor(pace * WORK_AHEAD), MAX_CLAIM);
    if (length > ahead / 2 || this.#size >= CLAIM_BYTES) return 0;
    return Math.min(this.#concurrency - running + ahead - length, MAX_CLAIM);
  }

  /** Learns how long a handler took. */
  observe(duration: number): void {
    this.#averageDuration = (this.#averageDuration ?? duration) * 0.9 + duration * 0.1;
  }

  push(fetched: Fetched): void {
    this.#size += fetched.claimed.text.length;
    this.#queue.push(fetched);
  }

  peek(): Fetched | undefined {
    return this.#queue.peek();
  }

  shift(): void {
    this.#size -= this.#queue.shift()?.claimed.text.length ?? 0;
  }

  /** Gives what waits, and forgets the pace, which has proved wrong. */
  drain(): Fetched[] {
    this.#averageDuration = undefined;
    this.#size = 0;
    return this.#queue.drain();
  }
}
