import type { ClaimedEvent, Outcome } from "../adapters/storage.js";
import type { HeyEvent } from "../types/event.js";
import type { Definition } from "./definition.js";
import { digest } from "./interest.js";

/** One of a member's subscriptions. */
interface Taker {
  /** Stands for its filter, if it has one. */
  readonly filter: string | undefined;
  wants(event: HeyEvent): boolean;
}

interface Place {
  /** Names the group's interests, and those of them that want the event. */
  readonly audience: number;
  /** The bit of each of their filters. An interest without one has none, and so never declines. */
  readonly bits: ReadonlyMap<string | undefined, number>;
  /** The bits of the filters that have declined the event. */
  readonly declined: number;
}

const FILTER_BITS = 16;
const MASKS = 2 ** FILTER_BITS;
const LONGEST_DELAY = 60_000;

/**
 * A group has one queue. An event that a member cannot take stays in its place there, at no cost in
 * attempts, and is marked with a lane: a number for all that decides who can take it. Whoever has worked
 * out a lane knows its takers, and skips it in claims for others. When the group's interests change, so do
 * all lanes, and every event in them is looked at afresh.
 */
export class Lanes<Local extends Taker> {
  readonly definition: Definition | undefined;
  readonly locals: readonly Local[];
  readonly #takers = new Map<number, readonly Local[]>();
  #passedInARow = 0;

  constructor(definition: Definition | undefined, locals: readonly Local[]) {
    this.definition = definition;
    this.locals = locals;
  }

  /** The lanes in which there is nothing for any of `askers`. */
  toSkip(askers: readonly Local[]): number[] {
    return [...this.#takers]
      .filter(([, takers]) => !takers.some((taker) => askers.includes(taker)))
      .map(([lane]) => lane);
  }

  /** This member's subscriptions that want an event, and whose filters have not declined it. */
  takersOf(event: HeyEvent, lane: number | undefined): Local[] {
    const takers = this.locals.filter((taker) => taker.wants(event));
    if (lane === undefined || lane % MASKS === 0) return takers;
    const { bits, declined } = this.#placeOf(event, lane);
    return takers.filter(({ filter }) => ((bits.get(filter) ?? 0) & declined) === 0);
  }

  /**
   * What becomes of an event that is not handled here and now. `decliner` is the subscription whose
   * filter has left it out. A word is the reason to make it a dead letter.
   */
  pass(claimed: ClaimedEvent, event: HeyEvent, decliner?: Local): Outcome | "retired" | "crowded" {
    const { key, attempts, orphaned, backfilled } = claimed;
    // With no record to go by, nobody can tell that the event is unwanted.
    if (!this.definition)
      return { key, state: orphaned ? "held" : "waiting", attempts, delay: this.#nextDelay() };
    const { audience, bits, declined: before } = this.#placeOf(event, claimed.lane);
    if (bits.size === 0) {
      // The first release copies the history whole, and publishers go by patterns alone.
      const wasNeverWanted =
        attempts === 0 && !claimed.lane && (backfilled || this.definition.matches(event.name));
      return wasNeverWanted ? { key, state: "done" } : "retired";
    }
    const declined = before | ((decliner && bits.get(decliner.filter)) ?? 0);
    if ([...bits.values()].every((bit) => (bit & declined) !== 0)) {
      // The filters that share the last bit have not all been asked.
      return bits.size > FILTER_BITS ? "crowded" : { key, state: "done" };
    }
    const lane = audience * MASKS + declined;
    this.#takers.set(lane, this.takersOf(event, lane));
    return { key, state: orphaned ? "held" : "waiting", attempts, delay: this.#nextDelay(), lane };
  }

  /** The member has reached the end of the queue. */
  caughtUp(): void {
    this.#passedInARow = 0;
  }

  /** Counts only on a storage without lanes. It grows, so that a member gets past a long run of others' events. */
  #nextDelay(): number {
    return Math.ceil(Math.min(500 + this.#passedInARow++, LONGEST_DELAY) * (1 + Math.random()));
  }

  #placeOf(event: HeyEvent, lane = 0): Place {
    const interests = this.definition?.interests ?? [];
    const wanting = interests.filter((interest) => interest.wants(event));
    const keys = [interests, wanting].map((some) => some.map(({ key }) => key));
    const audience = Number.parseInt(digest(keys.join(" ")).slice(0, 9), 16) || 1;
    const filters = [...new Set(wanting.map(({ stored }) => stored.filter))];
    const bits = new Map(
      filters.map((filter, index) => [
        filter,
        filter === undefined ? 0 : 1 << Math.min(index, FILTER_BITS - 1),
      ]),
    );
    return { audience, bits, declined: Math.floor(lane / MASKS) === audience ? lane % MASKS : 0 };
  }
}
