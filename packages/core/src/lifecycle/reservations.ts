import { checkFunction } from "../options/check.js";
import { scopes } from "../scope/scope.js";
import type { Activity } from "./activity.js";

/** Ends a reservation, by running the function that publishes its events. */
type Redeem = (publish: () => void) => void;

/** The events that have been promised, and for which `flush` and `close` wait. */
export class Reservations {
  /** While true, a closing instance takes a publish. */
  isRedeeming = false;
  readonly #activity: Activity;
  /** Each is the list of those who wait for it. */
  readonly #open = new Set<(() => void)[]>();
  #isAbandoned = false;

  constructor(activity: Activity) {
    this.#activity = activity;
  }

  get size(): number {
    return this.#open.size;
  }

  reserve(): Redeem {
    const waiting: (() => void)[] = [];
    const activity = this.#activity;
    // What work reserves is work too. Nothing else may add to the work of a closing instance.
    const isFollowUp = this.isRedeeming || scopes.getStore()?.run !== undefined;
    if (!this.#isAbandoned && (isFollowUp || !activity.closing)) this.#open.add(waiting);
    if (isFollowUp) {
      activity.begin();
      waiting.push(() => activity.end());
    }
    return (publish) => {
      const { isRedeeming } = this;
      this.isRedeeming = this.#open.delete(waiting);
      try {
        checkFunction("What ends a reservation", publish);
        publish();
      } finally {
        this.isRedeeming = isRedeeming;
        release(waiting);
      }
    };
  }

  /** Waits for those that are open now. In a busy service there may never be a moment with none. */
  async redeemed(): Promise<void> {
    await Promise.all(
      Array.from(this.#open, (waiting) => new Promise<void>((resolve) => waiting.push(resolve))),
    );
  }

  /** From now on, nobody waits for those that are left. Says how many they are. */
  abandon(): number {
    const left = [...this.#open];
    this.#open.clear();
    this.#isAbandoned = true;
    for (const waiting of left) release(waiting);
    return left.length;
  }
}

function release(waiting: (() => void)[]): void {
  while (waiting.length > 0) waiting.pop()?.();
}
