import type { ClaimedEvent, Ignored, Outcome } from "../adapters/storage.js";
import type { HeyError } from "../errors/hey-error.js";
import { isRefusal } from "../transport/session.js";

/**
 * What the broker did with an outcome. It ignores one for an event that has been `"taken"` from the member,
 * or is `"gone"`.
 */
export type Receipt = "recorded" | keyof Ignored;

export interface Entry {
  readonly outcome: Outcome;
  /** `wasSent` says that an earlier try got no answer, and may be why the event is gone. */
  readonly afterwards?: ((receipt: Receipt, wasSent: boolean) => void) | undefined;
  /** What to record if the broker refuses this. */
  readonly fallback?: () => Entry;
  wasSent?: boolean;
}

type Write = (outcomes: Outcome[]) => Promise<Ignored>;

/** Enough to single one out of many thousands. More in a row mean that the broker takes none. */
const MAX_REFUSALS = 20;
/** With this many refused, handling more events would only make repeats. */
const MAX_SET_ASIDE = 100;

/** What one member has yet to tell the broker: the latest outcome of each event. */
export class Ledger {
  /** Whether some of it gives events back. A claim made meanwhile has passed over those. */
  hasReturns = false;
  readonly #onChange: () => void;
  #pending = new Map<string, Entry>();
  /** Refused, and kept out of the others' way until `retry`. */
  readonly #setAside = new Map<string, Entry>();

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get size(): number {
    return this.#pending.size + this.#setAside.size;
  }

  get hasPending(): boolean {
    return this.#pending.size > 0;
  }

  get isJammed(): boolean {
    return this.#setAside.size >= MAX_SET_ASIDE;
  }

  has(key: string): boolean {
    return this.#pending.has(key) || this.#setAside.has(key);
  }

  note(entry: Entry): void {
    this.#pending.set(entry.outcome.key, entry);
    this.#setAside.delete(entry.outcome.key);
    this.#onChange();
  }

  /** An orphan goes back under a lease that ends at once, so that the next member is as wary of it. */
  giveBack({ key, attempts, orphaned, lane }: Omit<ClaimedEvent, "text" | "backfilled">): void {
    this.hasReturns = true;
    this.note({
      outcome: { key, state: orphaned ? "held" : "waiting", attempts, delay: 0, ...(lane && { lane }) },
    });
  }

  retry(): void {
    for (const [key, entry] of this.#setAside) this.#pending.set(key, entry);
    this.#setAside.clear();
  }

  /**
   * Has the outcomes so far written, and gives the broker's first refusal, if any. A refused list is
   * halved until the outcome at fault stands alone. If the connection fails, all are kept for the next time.
   */
  async record(write: Write): Promise<HeyError | undefined> {
    const { hasReturns } = this;
    const lists = [[...this.#pending.values()]];
    this.hasReturns = false;
    this.#pending = new Map();
    let refusal: HeyError | undefined;
    let refusals = 0;
    while (lists.length > 0 && refusals < MAX_REFUSALS) {
      const list = lists.shift() ?? [];
      try {
        await send(list, write);
        refusals = 0;
      } catch (error) {
        if (!isRefusal(error)) {
          for (const entry of list) entry.wasSent = true;
          this.hasReturns ||= hasReturns;
          this.#keep([list, ...lists].flat(), this.#pending);
          throw error;
        }
        refusal ??= error;
        refusals++;
        const half = Math.floor(list.length / 2);
        if (half > 0) lists.unshift(list.slice(0, half), list.slice(half));
        else if (await sendFallback(list[0], write)) refusals = 0;
        else this.#keep(list, this.#setAside);
      }
    }
    this.#keep(lists.flat(), this.#setAside);
    return refusal;
  }

  #keep(entries: readonly Entry[], place: Map<string, Entry>): void {
    for (const entry of entries) if (!this.has(entry.outcome.key)) place.set(entry.outcome.key, entry);
  }
}

async function send(entries: readonly Entry[], write: Write): Promise<void> {
  const ignored = await write(entries.map(({ outcome }) => outcome));
  const [taken, gone] = [new Set(ignored.taken), new Set(ignored.gone)];
  for (const {
    outcome: { key },
    afterwards,
    wasSent = false,
  } of entries) {
    afterwards?.(taken.has(key) ? "taken" : gone.has(key) ? "gone" : "recorded", wasSent);
  }
}

/** Says whether the broker took one of the entry's fallbacks. */
async function sendFallback(refused: Entry | undefined, write: Write): Promise<boolean> {
  const entry = refused?.fallback?.();
  if (!entry) return false;
  return send([entry], write).then(
    () => true,
    () => sendFallback(entry, write),
  );
}
