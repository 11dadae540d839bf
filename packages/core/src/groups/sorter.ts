import type { ClaimedEvent } from "../adapters/storage.js";
import type { HeyEvent } from "../types/event.js";
import type { DeadLetters } from "./dead-letter.js";
import type { Definition } from "./definition.js";
import { Lanes, type Verdict } from "./lanes.js";
import type { Ledger } from "./ledger.js";
import { CLAIM_BYTES, MAX_CLAIM } from "./prefetch.js";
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

  /** Says whether a subscription took it. */
  #handOut(claimed: ClaimedEvent, room: Order["room"], leasedAt: number): boolean {
    const envelope = decodeStored(claimed);
    if (!envelope) {
      this.#deadLetters.withoutAttempt(claimed, undefined, "unreadable");
      return false;
    }
    const { event } = envelope;
    const { locals } = this.#lanes;
    const matching = locals.filter((bench) => bench.wants(event));
    // It stands in nobody's way here, and a filter is not asked before there is room.
    if (matching.length === locals.length && !matching.some((bench) => this.#hasRoom(bench, room))) {
      this.#ledger.giveBack(claimed);
      return false;
    }
    const answers = matching.map((bench) => bench.ask(event));
    const takers = matching.filter((_, index) => answers[index] !== false);
    const able = takers.filter((bench) => this.#hasRoom(bench, room));
    // Subscriptions that want the same events take turns.
    const taker = able[able.length > 1 ? this.#choices++ % able.length : 0];
    if (!taker) {
      this.#pass(claimed, event, { takers, decliners: matching.filter((bench) => !takers.includes(bench)) });
      return false;
    }
    const answer = answers[matching.indexOf(taker)];
    room.set(taker, (room.get(taker) ?? 0) - 1);
    taker.add({ claimed, envelope, leasedAt, refusal: typeof answer === "object" ? answer : undefined });
    return true;
  }

  #hasRoom(bench: Workbench, room: Order["room"]): boolean {
    // A filter may have stopped it.
    return bench.state === "working" && (this.hasLanes ? (room.get(bench) ?? 0) > 0 : room.has(bench));
  }

  /** Leaves an event to others, or ends it if there are none. */
  #pass(claimed: ClaimedEvent, event: HeyEvent, verdict: Verdict<Workbench>): void {
    const outcome = this.#lanes.pass(claimed, event, verdict);
    if (typeof outcome === "string") {
      this.#deadLetters.withoutAttempt(claimed, event, outcome);
      return;
    }
    this.#ledger.note({ outcome });
    for (const bench of verdict.takers) this.#behind.add(bench);
    if (outcome.state !== "done") this.#pollsFrom = performance.now() + STAND_BACK * (1 + Math.random());
  }
}
