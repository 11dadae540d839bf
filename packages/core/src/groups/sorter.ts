import type { ClaimedEvent } from "../adapters/storage.js";
import type { DeadLetters } from "./dead-letter.js";
import type { Definition } from "./definition.js";
import { Lanes } from "./lanes.js";
import type { Ledger } from "./ledger.js";
import { CLAIM_BYTES, type Fetched, MAX_CLAIM } from "./prefetch.js";
import { decodeStored } from "./stored.js";
import type { Workbench } from "./workbench.js";

/** Milliseconds for which a member that has left an event to others lets them poll first. */
const STAND_BACK = 2500;

/** What one claim is to bring. */
export interface Order {
  /** How many events each subscription has room for. */
  readonly room: Map<Workbench, number>;
  readonly count: number;
  readonly skip: readonly number[];
}

/**
 * Shares one member's claims out among its subscriptions. They claim together, so that an idle group
 * costs one claim however many handlers it has. A subscription whose events have been passed over for
 * lack of room is behind, and claims by itself until it has caught up: it holds up no other.
 * That takes lanes. On a storage without them, each takes what comes, and a claim waits for them all.
 */
export class Sorter {
  hasLanes = true;
  readonly #ledger: Ledger;
  readonly #deadLetters: DeadLetters;
  #lanes = new Lanes<Workbench>(undefined, []);
  /** Those for which the broker may have events. */
  readonly #woken = new Set<Workbench>();
  readonly #behind = new Set<Workbench>();
  #turn = 0;
  #choices = 0;
  /** How many events to ask for beyond the room, to get past those of others. */
  #extra = 0;
  #pollsFrom = 0;

  constructor(ledger: Ledger, deadLetters: DeadLetters) {
    this.#ledger = ledger;
    this.#deadLetters = deadLetters;
  }

  /** Sets the group's definition, and the member's subscriptions that have not stopped. */
  update(definition: Definition | undefined, benches: readonly Workbench[]): void {
    if (definition === this.#lanes.definition && benches === this.#lanes.locals) return;
    this.#lanes = new Lanes(definition, benches);
    this.#behind.clear();
    this.#woken.clear();
    this.wake();
  }

  wake(): void {
    for (const bench of this.#lanes.locals) this.#woken.add(bench);
  }

  /** On a storage without lanes, a member that always polled just before the right one would starve it. */
  poll(): void {
    if (this.hasLanes || performance.now() >= this.#pollsFrom) this.wake();
  }

  get wantsEvents(): boolean {
    if (!this.hasLanes && this.#lanes.locals.some(({ appetite }) => appetite <= 0)) return false;
    for (const bench of this.#woken) if (bench.appetite > 0) return true;
    return false;
  }

  nextOrder(): Order {
    const hungry = this.#lanes.locals.filter(({ appetite }) => appetite > 0);
    const together = hungry.filter((bench) => !this.#behind.has(bench));
    const alone = hungry.filter((bench) => this.#behind.has(bench)).map((bench) => [bench]);
    const parties = [together, ...alone].filter((party) => party.some((bench) => this.#woken.has(bench)));
    const askers = parties[this.#turn++ % parties.length] ?? [];
    for (const bench of askers) this.#woken.delete(bench);
    const count = askers.reduce((sum, { appetite }) => sum + appetite, this.#extra);
    return {
      room: new Map(askers.map((bench) => [bench, bench.appetite])),
      count: Math.min(count, MAX_CLAIM),
      skip: this.#lanes.toSkip(askers),
    };
  }

  /** Hands out what a claim for `count` events brought, and passes on the rest. */
  sort({ room }: Order, count: number, events: readonly ClaimedEvent[], leasedAt: number): void {
    // Were they kept, they would run before the older ones that are on their way back.
    const mustGoBack = this.#ledger.hasReturns || this.#lanes.locals.length === 0;
    const size = events.reduce((sum, { text }) => sum + text.length, 0);
    // A character is up to three bytes.
    const isFull = events.length >= count || size * 3 >= CLAIM_BYTES;
    for (const bench of room.keys()) {
      if (isFull) this.#woken.add(bench);
      else this.#behind.delete(bench);
    }
    let others = 0;
    for (const claimed of events) {
      if (mustGoBack) this.#ledger.giveBack(claimed);
      else if (!this.#handOut(claimed, room, leasedAt)) others++;
    }
    const hasRoomLeft = [...room.values()].every((left) => left > 0);
    this.#extra = isFull && hasRoomLeft ? 2 * others : 0;
    if (!isFull) this.#lanes.caughtUp();
    for (const bench of room.keys()) bench.pump();
  }

  /** Leaves an event to others, or ends it if there are none. */
  pass({ claimed, envelope: { event } }: Omit<Fetched, "leasedAt">, decliner?: Workbench): void {
    const outcome = this.#lanes.pass(claimed, event, decliner);
    if (typeof outcome === "string") this.#deadLetters.withoutAttempt(claimed, event, outcome);
    else this.#ledger.note({ outcome });
    if (typeof outcome !== "string" && outcome.state !== "done") {
      this.#pollsFrom = performance.now() + STAND_BACK * (1 + Math.random());
    }
  }

  /** Says whether a subscription took it. */
  #handOut(claimed: ClaimedEvent, room: Order["room"], leasedAt: number): boolean {
    const envelope = decodeStored(claimed);
    if (!envelope) {
      this.#deadLetters.withoutAttempt(claimed, undefined, "unreadable");
      return false;
    }
    const takers = this.#lanes.takersOf(envelope.event, claimed.lane);
    const taker = this.#choose(takers, room);
    if (taker) {
      room.set(taker, (room.get(taker) ?? 0) - 1);
      taker.add({ claimed, envelope, leasedAt });
    } else if (takers.length === this.#lanes.locals.length) {
      // It stands in nobody's way here.
      this.#ledger.giveBack(claimed);
    } else {
      for (const bench of takers) this.#behind.add(bench);
      this.pass({ claimed, envelope });
    }
    return taker !== undefined;
  }

  /** Subscriptions that want the same events take turns. */
  #choose(takers: readonly Workbench[], room: Order["room"]): Workbench | undefined {
    const able = takers.filter((taker) => (this.hasLanes ? (room.get(taker) ?? 0) > 0 : room.has(taker)));
    return able.length > 1 ? able[this.#choices++ % able.length] : able[0];
  }
}
