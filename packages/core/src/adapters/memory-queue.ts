import { MemoryLanes } from "./memory-lanes.js";
import { MemoryLog, numberOf } from "./memory-log.js";
import type {
  Bounds,
  Claim,
  ClaimedEvent,
  ClaimRequest,
  GroupCounts,
  Outcome,
  Presence,
  StoredEvent,
} from "./storage.js";

interface Lease {
  readonly member: string | undefined;
  readonly attempts: number;
  readonly due: number;
}

/** One group's events: each one before the cursor has a lease or a lane, and those past it with neither are new. */
export class MemoryQueue {
  readonly dead: MemoryLog<{ text: string; attempts: number; error: string }> = new MemoryLog();
  readonly #events = new MemoryLog<{ text: string; backfilled: boolean }>();
  readonly #leases = new Map<string, Lease>();
  readonly #lanes = new MemoryLanes<Lease>();
  readonly #presences = new Map<string, { text: string; until: number }>();
  /** How far into the history each copy has come. */
  readonly #copied = new Map<number, number>();
  #cursor = "0";
  #removed = 0;
  /** No lease is due before this, which spares most claims a search of all that wait for a retry. */
  #nextDue = Number.POSITIVE_INFINITY;

  add(text: string): void {
    this.#events.add({ text, backfilled: false });
  }

  /** A lease that is over puts it before the new events. */
  backfill(copy: number, { key, text }: StoredEvent): void {
    if (numberOf(key) <= (this.#copied.get(copy) ?? 0)) return;
    this.#copied.set(copy, numberOf(key));
    this.#lease(this.#events.add({ text, backfilled: true }), { member: undefined, attempts: 0, due: 0 });
  }

  attend(presence: Presence | undefined): string[] {
    const now = Date.now();
    if (presence)
      this.#presences.set(presence.member, { text: presence.text, until: now + presence.duration });
    for (const [member, { until }] of this.#presences) if (until <= now) this.#presences.delete(member);
    return Array.from(this.#presences.values(), ({ text }) => text);
  }

  claim({ member, count, bytes, lease, skip = [] }: ClaimRequest): Claim {
    const now = Date.now();
    const events: ClaimedEvent[] = [];
    let size = 0;
    const isFull = (): boolean => events.length >= count || size >= bytes;
    const take = (key: string, before?: Lease, lane?: number): void => {
      const event = this.#events.get(key);
      const attempts = before?.attempts ?? 0;
      const orphaned = before?.member !== undefined;
      if (event) events.push({ ...event, attempts, orphaned, ...(lane && { lane }) });
      size += event?.text.length ?? 0;
      this.#lease(key, { member, attempts, due: now + lease });
    };
    for (const [key, before] of this.#due(now)) {
      if (isFull()) break;
      take(key, before);
    }
    for (const { key, item, lane } of this.#lanes.first(count, skip)) {
      if (isFull()) break;
      this.#lanes.remove(key);
      take(key, item, lane);
    }
    for (const { key } of this.#events.after(this.#cursor)) {
      if (isFull()) break;
      if (!this.#leases.has(key) && !this.#lanes.has(key)) take(key);
      this.#cursor = key;
    }
    const removed = this.#removed;
    this.#removed = 0;
    return { registered: true, events, removed };
  }

  /** False if it is ignored. */
  settle(member: string, outcome: Outcome): boolean {
    const { key } = outcome;
    if (outcome.state !== "done" && this.#leases.get(key)?.member !== member) return false;
    if (outcome.state === "done" || outcome.state === "dead") {
      this.#forget(key);
      const event = this.#events.remove(key);
      if (event && outcome.state === "dead") {
        this.dead.add({ text: event.text, attempts: outcome.attempts, error: outcome.error });
      }
      return true;
    }
    const holder = outcome.state === "held" ? member : undefined;
    const { attempts, delay, lane } = outcome;
    const lease = { member: holder, attempts, due: Date.now() + delay };
    if (lane) {
      this.#leases.delete(key);
      this.#lanes.add(lane, key, lease, this.#events.get(key)?.backfilled === true);
    } else this.#lease(key, lease);
    return true;
  }

  has(key: string): boolean {
    return this.#events.get(key) !== undefined;
  }

  count(): GroupCounts {
    const running = [...this.#leases.values()].filter(({ member, due }) => member && due > Date.now()).length;
    return { lag: this.#events.size - running, running, dead: this.dead.size };
  }

  trim(bounds: Bounds): number {
    const keys = this.#events.trim(bounds);
    for (const key of keys) this.#forget(key);
    const removed = keys.length + this.dead.trim(bounds).length;
    this.#removed += removed;
    return removed;
  }

  #forget(key: string): void {
    this.#leases.delete(key);
    this.#lanes.remove(key);
  }

  #lease(key: string, lease: Lease): void {
    this.#leases.set(key, lease);
    this.#nextDue = Math.min(this.#nextDue, lease.due);
  }

  /** Oldest first. */
  *#due(now: number): Generator<[string, Lease]> {
    if (now < this.#nextDue) return;
    let nextDue = Number.POSITIVE_INFINITY;
    for (const entry of this.#leases) {
      if (entry[1].due <= now) yield entry;
      nextDue = Math.min(nextDue, this.#leases.get(entry[0])?.due ?? nextDue);
    }
    this.#nextDue = nextDue;
  }
}
