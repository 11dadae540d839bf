import type { Handler, SubscribeOptions } from "../deliver/options.js";
import type { Registration } from "../deliver/subscribe.js";
import { parsePattern, partsOf } from "../names/pattern.js";
import { requireStorage } from "../options/settings.js";
import type { Pattern } from "../types/patterns.js";
import { digest, Interest, storePattern } from "./interest.js";
import { Member, type MemberParts } from "./member.js";
import { boundsOf, DAY } from "./retention.js";

/** This instance's subscriptions of groups. Those of one group and one `lease` are one member. */
export class Members {
  readonly #parts: MemberParts;
  readonly #members = new Set<Member>();
  /** With what stands for each one's filter. */
  readonly #registrations = new Map<Registration, string | undefined>();
  #turn = 0;

  constructor(parts: MemberParts) {
    this.#parts = parts;
  }

  add(pattern: Pattern, handler: Handler, group: string, options: SubscribeOptions): Registration {
    const { signal, from, lease = 30_000 } = options;
    requireStorage(this.#parts.settings.adapter, "a group");
    const filter = this.#identifyFilter(pattern, options);
    const interests = this.#interestsOf(pattern, options, filter);
    const consumer = { handler, options, label: `the group "${group}"` };
    const since = from === "start" ? 0 : from && Math.max(from.getTime(), 0);
    const { ready, stop } = this.#memberOf(group, Math.ceil(lease)).add(consumer, interests, since);
    const end = (): Promise<void> => {
      this.#registrations.delete(registration);
      signal?.removeEventListener("abort", end);
      return stop();
    };
    const registration = { pattern, options, ready, end };
    this.#registrations.set(registration, filter);
    signal?.addEventListener("abort", end);
    return registration;
  }

  wake(group: string): void {
    const members = [...this.#members].filter(({ identity }) => identity.group === group);
    // The first to be woken gets the event, so they take turns at being first.
    this.#turn++;
    for (const index of members.keys()) members[(index + this.#turn) % members.length]?.wake();
  }

  list(): Registration[] {
    return [...this.#registrations.keys()];
  }

  stop(): void {
    for (const { end } of this.list()) void end();
  }

  /** Says how many outcomes the broker was not told. */
  abandon(): number {
    return [...this.#members].reduce((sum, member) => sum + member.abandon(), 0);
  }

  #memberOf(group: string, lease: number): Member {
    const found = [...this.#members].find(
      ({ identity }) => identity.group === group && identity.lease === lease,
    );
    const member: Member = found ?? new Member(this.#parts, group, lease, () => this.#members.delete(member));
    this.#members.add(member);
    return member;
  }

  #interestsOf(pattern: Pattern, options: SubscribeOptions, filter: string | undefined): Interest[] {
    const { delimiter } = this.#parts.settings;
    const { tags, only, maxAge = 7 * DAY, maxEvents = 1_000_000 } = options;
    const store = (given: Pattern) => parsePattern(given, delimiter) && partsOf(given).map(storePattern);
    const narrowing = { tags: tags && [...tags], only: only === undefined ? undefined : store(only), filter };
    const bounds = boundsOf(maxAge, maxEvents);
    return store(pattern).map((part) => new Interest({ pattern: part, delimiter, ...narrowing, ...bounds }));
  }

  /** Other processes know a filter by its text. Closures share theirs, so an instance numbers those of one pattern. */
  #identifyFilter(pattern: Pattern, { group, filter }: SubscribeOptions): string | undefined {
    if (!filter) return undefined;
    const siblings = [...this.#registrations].filter(
      ([other]) => other.options.group === group && String(other.pattern) === String(pattern),
    );
    const same = siblings.find(([{ options }]) => options.filter === filter);
    if (same) return same[1];
    for (let number = 0; ; number++) {
      const id = digest(`${number} ${filter}`);
      if (!siblings.some(([, taken]) => taken === id)) return id;
    }
  }
}
