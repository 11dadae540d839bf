import { randomInt } from "node:crypto";
import type { Claim } from "../adapters/storage.js";
import { HeyError } from "../errors/hey-error.js";
import type { Reporter } from "../errors/reporter.js";
import { Turns } from "../lifecycle/promises.js";
import type { Session } from "../transport/session.js";
import { backfill, type Copier } from "./backfill.js";
import { Definition } from "./definition.js";
import { type Interest, patternsOf } from "./interest.js";
import { Absences, attend, formerly, GRACE_PERIOD, retired } from "./presence.js";
import type { Router } from "./router.js";
import { hasRevision, withStorage } from "./stored.js";
import { TRIM_INTERVAL } from "./trimmer.js";

/** Who a member is. */
export interface Identity {
  readonly id: string;
  readonly group: string;
  /** Milliseconds. */
  readonly lease: number;
}

const SHORTEST_PRESENCE = 3000;
const LONGEST_INTERVAL = 10_000;
/** For how long a member says what it has given up, so that others see one which runs only briefly. */
const AFTERGLOW = 2 * LONGEST_INTERVAL;

/** Keeps a member's interests and presence recorded in the broker, and its group watched, tidy and within bounds. */
export class Enrolment {
  readonly #router: Router;
  readonly #reporter: Reporter;
  readonly #member: Identity;
  readonly #duration: number;
  readonly #interval: number;
  /** An older one must not overtake a newer. */
  readonly #announcements = new Turns();
  readonly #absences = new Absences();
  /** The inherited interests that have been pointed out. */
  readonly #mentioned = new Set<string>();
  #interests: readonly Interest[] = [];
  /** When each key was given up. */
  readonly #givenUp = new Map<string, number>();
  /** When a claim last showed that the record is as this instance knows it. */
  #confirmedAt = Number.NEGATIVE_INFINITY;
  #checked: Definition | undefined;
  #watched: Session | undefined;
  #hasNews = false;
  #attendedAt = performance.now();
  #trimmedAt = performance.now();

  constructor(router: Router, reporter: Reporter, member: Identity) {
    this.#router = router;
    this.#reporter = reporter;
    this.#member = member;
    this.#duration = Math.max(member.lease, SHORTEST_PRESENCE);
    this.#interval = Math.min(this.#duration / 3, LONGEST_INTERVAL);
  }

  /** The group as last seen. */
  get definition(): Definition | undefined {
    return this.#router.known.groups.get(this.#member.group);
  }

  /** Sets the interests that the member has. With none, it leaves. */
  serve(interests: readonly Interest[]): void {
    for (const { key } of this.#interests) this.#givenUp.set(key, performance.now());
    for (const { key } of interests) this.#givenUp.delete(key);
    this.#interests = interests;
    this.#checked = undefined;
    this.#hasNews = true;
  }

  /** Adds a subscription's interests to the group. */
  async record(session: Session, interests: readonly Interest[], since: number | undefined): Promise<void> {
    const { group } = this.#member;
    const isCopied = since !== undefined && hasRevision(session);
    const start = isCopied ? { since, copy: randomInt(1, 2 ** 48) } : {};
    const join = (current: Definition | undefined): Definition => {
      const isNew = !current || Date.now() - current.createdAt < GRACE_PERIOD;
      const own = interests.map((interest) => {
        const { since, copy } = current?.find(interest)?.stored ?? (isNew ? start : {});
        return interest.with({ since, copy });
      });
      // A member with an inherited pattern is that service, upgraded.
      const isSuperseded = (other: Interest): boolean =>
        other.stored.inherited === true && own.some((interest) => interest.sharesPatternWith(other));
      const joined = current?.with(own) ?? Definition.create(group, own);
      return joined.without(joined.interests.filter(isSuperseded));
    };
    await this.#router.known.amend(session, group, join, since);
    await this.#watch(session);
  }

  /** Resolves once the group has the history that these interests were recorded with. */
  async catchUp(session: Session, interests: readonly Interest[], copier: Copier): Promise<void> {
    const copies = interests.flatMap((interest) => this.definition?.find(interest)?.stored.copy ?? []);
    for (const copy of new Set(copies))
      await backfill(session, this.#router.known, this.#member.group, copy, copier);
  }

  isDue(session: Session): boolean {
    if (this.#hasNews) return true;
    if (this.#interests.length === 0) return false;
    return this.#watched !== session || performance.now() - this.#attendedAt >= this.#interval;
  }

  async upkeep(session: Session): Promise<void> {
    const now = performance.now();
    // A time in which this member was frozen or cut off does not count as one in which the group ran.
    const elapsed = Math.min(now - this.#attendedAt, 2 * this.#interval);
    this.#attendedAt = now;
    this.#hasNews = false;
    if (this.#interests.length > 0) {
      const isConfirmed = this.#watched === session && now - this.#confirmedAt < this.#interval;
      await this.#watch(session);
      if (!isConfirmed || this.definition !== this.#checked) await this.#mend(session);
    }
    const served = await this.announce(session);
    if (this.#interests.length === 0) return;
    if (served) await this.#retireAbsent(session, served, elapsed);
    if (now - this.#trimmedAt < TRIM_INTERVAL) return;
    this.#trimmedAt = now;
    this.#router.trim(this.#member.group, session);
  }

  /** Tells the broker what this member serves, and gives what all members do. */
  announce(session: Session): Promise<ReadonlySet<string> | undefined> {
    const { id: member, group } = this.#member;
    return this.#announcements.take(() => {
      for (const [key, time] of this.#givenUp)
        if (performance.now() - time > AFTERGLOW) this.#givenUp.delete(key);
      const text = [
        ...this.#interests.map(({ key }) => key),
        ...[...this.#givenUp.keys()].map(formerly),
      ].join(" ");
      const presence = { member, text, duration: this.#interests.length > 0 ? this.#duration : AFTERGLOW };
      return withStorage(session, (storage) => attend(storage, group, presence));
    });
  }

  /** Makes sure that `definition` is no older than a claim, and has this member's interests. */
  async verify(session: Session, { version }: Claim): Promise<void> {
    const before = this.#checked;
    if (version !== this.#router.known.version || this.definition !== before) await this.#mend(session);
    // A group that was gone has lost its presences too.
    this.#hasNews ||= this.#checked !== before;
    this.#confirmedAt = performance.now();
  }

  /** Reads the record again, and puts back what it lacks of this member's interests. */
  async #mend(session: Session): Promise<void> {
    const { known } = this.#router;
    const { group } = this.#member;
    const lacking = (current: Definition | undefined): Interest[] =>
      this.#interests.filter((interest) => !current?.find(interest));
    await known.refresh(session);
    let lost: string[] = [];
    const mend = (current: Definition | undefined): Definition | undefined => {
      const missing = lacking(current);
      lost = patternsOf(missing.filter((interest) => !current?.hasPatternOf(interest)));
      return missing.length === 0 ? undefined : (current?.with(missing) ?? Definition.create(group, missing));
    };
    if (lacking(this.definition).length > 0 && (await known.amend(session, group, mend)) && lost.length > 0) {
      const message = `The group "${group}", or its pattern ${lost.join(", ")}, was deleted, lost or retired while this member runs, and has been recorded again. It may have missed events, and a retirement leaves dead letters to retry. To delete a group, stop its members first.`;
      this.#reporter.report(new HeyError("STORAGE_LOST", message));
    }
    this.#checked = this.definition;
  }

  async #watch(session: Session): Promise<void> {
    if (this.#watched === session) return;
    await withStorage(session, (storage) => storage.watch());
    this.#watched = session;
  }

  async #retireAbsent(session: Session, served: ReadonlySet<string>, elapsed: number): Promise<void> {
    const { definition } = this;
    // Without this member's own presence, the answer is from a broker that has just lost the group.
    if (!definition || !this.#interests.every(({ key }) => served.has(key))) return;
    const overdue = this.#absences.update(definition, served, elapsed);
    // The members of an inherited pattern cannot be seen, so it goes only where that takes no event from them.
    const mayBeServed = (interest: Interest): boolean =>
      interest.stored.inherited === true &&
      !definition.interests.some((other) => served.has(other.key) && other.sharesPatternWith(interest));
    for (const interest of overdue.filter(mayBeServed)) this.#mention(interest);
    const gone = overdue.filter((interest) => !mayBeServed(interest));
    if (gone.length === 0) return;
    const retire = (current: Definition | undefined): Definition | undefined =>
      current === definition ? current.without(gone) : undefined;
    if (await this.#router.known.amend(session, this.#member.group, retire)) {
      this.#reporter.report(
        retired(definition, gone, `no member has had it for ${GRACE_PERIOD / 60_000} minutes`),
      );
    }
  }

  #mention({ key, pattern }: Interest): void {
    if (this.#mentioned.has(key)) return;
    this.#mentioned.add(key);
    const message = `The group "${this.#member.group}" still keeps "${pattern}", which an earlier release recorded and no member of this one has. Once that release's members are gone, call hey.groups.retire().`;
    this.#reporter.report(new HeyError("PATTERN_UNSERVED", message));
  }
}
