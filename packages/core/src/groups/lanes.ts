import type { ClaimedEvent, Outcome } from "../adapters/storage.js";
import type { HeyEvent } from "../types/event.js";
import type { Definition } from "./definition.js";
import { digest } from "./interest.js";

/** One of a member's subscriptions. */
interface Local {
  /** Stands for its filter, if it has one. */
  readonly filter: string | undefined;
}

/** Who in this member wants an event, and whose filters have just left it out. */
export interface Verdict<Taker> {
  readonly takers: readonly Taker[];
  readonly decliners: readonly Taker[];
}

const FILTER_BITS = 15;
const PLACES = 16;
const RESERVED = 2 ** FILTER_BITS;
const MARKS = 2 * RESERVED;
const LONGEST_DELAY = 60_000;

/**
 * A group has one queue. An event that a member cannot take stays in its place there, at no cost in
 * attempts, and is marked with a lane: a number for all that decides who can take it. Whoever has worked
 * out a lane knows its takers, and skips it in claims for others.
 *
 * A lane is an audience and a mark. The audience names the group's interests and those that want the event,
 * so when the interests change, every event is looked at afresh. The mark is for filters, which only their own
 * members can ask: a bit for each that has declined, or a reservation by one that has accepted and was busy.
 */
export class Lanes<Taker extends Local> {
  readonly definition: Definition | undefined;
  readonly locals: readonly Taker[];
  readonly #salt = Math.random();
  readonly #takers = new Map<number, readonly Taker[]>();
  #passedInARow = 0;

  constructor(definition: Definition | undefined, locals: readonly Taker[]) {
    this.definition = definition;
    this.locals = locals;
  }

  /** The lanes in which there is nothing for any of `askers`. */
  toSkip(askers: readonly Taker[]): number[] {
    return [...this.#takers]
      .filter(([, takers]) => !takers.some((taker) => askers.includes(taker)))
      .map(([lane]) => lane);
  }

  /** What becomes of an event that is not handled here and now. A word is the reason to make it a dead letter. */
  pass(
    claimed: ClaimedEvent,
    event: HeyEvent,
    { takers, decliners }: Verdict<Taker>,
  ): Outcome | "retired" | "crowded" {
    const { key, attempts, orphaned, backfilled, lane: before = 0 } = claimed;
    const { definition } = this;
    const wait = () =>
      ({ key, state: orphaned ? "held" : "waiting", attempts, delay: this.#nextDelay() }) as const;
    // With no record to go by, nobody can tell that the event is unwanted.
    if (!definition) return wait();
    const wanting = definition.interests.filter((interest) => interest.wants(event));
    const filters = [...new Set(wanting.map(({ stored }) => stored.filter))];
    const placeOf = (filter: string | undefined): number =>
      Math.min(filters.indexOf(filter), FILTER_BITS - 1);
    const keys = [definition.interests, wanting].map((some) => some.map((interest) => interest.key));
    const audience = hash(`${keys.join(" ")} ${backfilled}`, 2 ** 36 - 1) + 1;

    let mark = Math.floor(before / MARKS) === audience ? before % MARKS : 0;
    const declined = decliners.map(({ filter }) => placeOf(filter));
    // A filter may change its mind.
    if (mark >= RESERVED && takers.length === 0 && declined.includes(mark % PLACES)) mark = 0;
    if (mark < RESERVED) {
      const reserver = takers.find(({ filter }) => filter !== undefined);
      if (reserver) mark = this.#reservationFor(takers) + placeOf(reserver.filter);
      else for (const place of declined) mark |= 1 << place;
    }
    const hasDeclined = (filter: string | undefined): boolean =>
      filter !== undefined && (mark & (1 << placeOf(filter))) !== 0;
    if (takers.length === 0 && mark < RESERVED && filters.every(hasDeclined)) {
      // Those that share the last bit have not all been asked.
      if (filters.length > FILTER_BITS && decliners.length < filters.length) return "crowded";
      // The first release copies the history whole, and publishers go by patterns alone.
      const isStray = !backfilled && !definition.matches(event.name);
      return isStray || definition.keptForRetired(event, filters) ? "retired" : { key, state: "done" };
    }
    const lane = audience * MARKS + mark;
    this.#takers.set(lane, takers);
    return { ...wait(), lane };
  }

  /** The member has reached the end of the queue. */
  caughtUp(): void {
    this.#passedInARow = 0;
  }

  /** Another member's subscriptions may stand in another order, so its reservations must differ. */
  #reservationFor(takers: readonly Taker[]): number {
    const indexes = takers.map((taker) => this.locals.indexOf(taker));
    return RESERVED + hash(`${this.#salt} ${indexes}`, RESERVED / PLACES) * PLACES;
  }

  /** Counts only on a storage without lanes. It grows, so that a member gets past a long run of others' events. */
  #nextDelay(): number {
    return Math.ceil(Math.min(500 + this.#passedInARow++, LONGEST_DELAY) * (1 + Math.random()));
  }
}

function hash(text: string, limit: number): number {
  return Number.parseInt(digest(text).slice(0, 12), 16) % limit;
}
