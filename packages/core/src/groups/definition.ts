import { randomBytes } from "node:crypto";
import type { Bounds, GroupRecord } from "../adapters/storage.js";
import { HeyError } from "../errors/hey-error.js";
import { expressionOf } from "../names/pattern.js";
import type { HeyEvent } from "../types/event.js";
import { Interest, type StoredInterest, type StoredPattern, storePattern } from "./interest.js";

/**
 * The stored form. Every release reads the first five fields, which sum up the interests. A member of
 * the first release writes only those, and so replaces all interests by its own pattern.
 */
interface Stored extends Bounds {
  readonly version: number;
  readonly patterns: readonly StoredPattern[];
  readonly delimiter: string;
  readonly revision?: number;
  readonly createdAt?: number;
  readonly takeover?: string | undefined;
  readonly interests?: readonly StoredInterest[];
  /** The latest to have been retired, by which their events are known. */
  readonly retired?: readonly StoredInterest[] | undefined;
}

const VERSION = 1;
const REVISION = 1;
const MAX_RETIRED = 32;

/** What a group keeps. It never changes: each change makes another. */
export class Definition {
  readonly record: GroupRecord;
  /** In the order in which they came. */
  readonly interests: readonly Interest[];
  readonly bounds: Bounds;
  /** False if the first release wrote it. */
  readonly isRevised: boolean;
  /** By the clock of the first member, or 0 if unknown. */
  readonly createdAt: number;
  /** Drawn each time that a record of the first release is revised. */
  readonly takeover: string | undefined;
  readonly #retired: readonly Interest[];
  /** Kept whole, so that the fields of a later revision outlast a change. */
  readonly #stored: Partial<Stored>;

  private constructor(record: GroupRecord, stored: Stored, interests: readonly Interest[]) {
    this.record = record;
    this.interests = interests;
    this.bounds = { maxAge: stored.maxAge, maxEvents: stored.maxEvents };
    this.isRevised = stored.interests !== undefined;
    this.createdAt = stored.createdAt ?? 0;
    this.takeover = stored.takeover;
    this.#retired = stored.retired?.map((interest) => new Interest(interest)) ?? [];
    this.#stored = stored;
  }

  static read(record: GroupRecord): Definition {
    try {
      const stored: Stored = JSON.parse(record.definition);
      const { version, patterns, delimiter, maxAge, maxEvents } = stored;
      if (version !== VERSION)
        throw new Error(`Its format is ${version}, and this release reads ${VERSION}.`);
      const interests = (
        stored.interests ??
        patterns.map(
          (pattern): StoredInterest => ({ pattern, delimiter, maxAge, maxEvents, inherited: true }),
        )
      ).map((interest) => new Interest(interest));
      if (interests.length === 0) throw new Error("It has no pattern.");
      return new Definition(record, stored, interests);
    } catch (cause) {
      // Going on without it would lose the group's events in silence.
      const message = `The group "${record.name}" was recorded by a newer release, or is damaged. Upgrade this service, or delete the group.`;
      throw new HeyError("STORAGE_TOO_NEW", message, { cause });
    }
  }

  static create(name: string, interests: readonly Interest[]): Definition {
    return Definition.#write(name, { createdAt: Date.now() }, interests);
  }

  static #write(name: string, before: Partial<Stored>, interests: readonly Interest[]): Definition {
    const all = interests.map(({ stored }) => stored);
    const delimiter = all.at(-1)?.delimiter ?? ":";
    const patterns = all.map(({ pattern, delimiter: own }) =>
      typeof pattern === "string" && own !== delimiter ? storePattern(expressionOf(pattern, own)) : pattern,
    );
    const stored: Stored = {
      ...before,
      version: VERSION,
      patterns: [...new Map(patterns.map((pattern) => [JSON.stringify(pattern), pattern])).values()],
      delimiter,
      maxAge: Math.max(...all.map(({ maxAge }) => maxAge)),
      maxEvents: Math.max(...all.map(({ maxEvents }) => maxEvents)),
      revision: before.revision ?? REVISION,
      takeover: before.patterns && !before.interests ? randomBytes(6).toString("base64url") : before.takeover,
      interests: all,
    };
    return new Definition({ name, definition: JSON.stringify(stored) }, stored, interests);
  }

  matches(name: string): boolean {
    return this.interests.some((interest) => interest.matches(name));
  }

  find({ key }: Interest): Interest | undefined {
    return this.interests.find((interest) => interest.key === key);
  }

  hasPatternOf(other: Interest): boolean {
    return this.interests.some((interest) => interest.sharesPatternWith(other));
  }

  /** Whether a retired interest may have wanted an event of its time, which all these filters have declined. */
  keptForRetired(event: HeyEvent, filters: readonly (string | undefined)[]): boolean {
    return this.#retired.some((interest) => {
      const { retiredAt = 0, filter } = interest.stored;
      return interest.wants(event) && !filters.includes(filter) && Date.parse(event.time) <= retiredAt;
    });
  }

  /** Adds interests, each in the place of one with its key. */
  with(added: readonly Interest[]): Definition {
    const interests = new Map([...this.interests, ...added].map((interest) => [interest.key, interest]));
    return Definition.#write(this.record.name, this.#stored, [...interests.values()]);
  }

  /** At least one interest must be left. */
  without(gone: readonly Interest[]): Definition {
    const left = this.interests.filter((interest) => !gone.includes(interest));
    const now = Date.now();
    // An inherited pattern stands for whatever its members had, so it wanted no more than those who have it now.
    const isMissed = (interest: Interest): boolean =>
      !interest.stored.inherited || !left.some((other) => other.sharesPatternWith(interest));
    const retired = [
      ...(this.#stored.retired ?? []).filter(({ retiredAt = 0 }) => now - retiredAt < 2 * this.bounds.maxAge),
      ...gone.filter(isMissed).map(({ stored }) => ({ ...stored, retiredAt: now })),
    ].slice(-Math.max(MAX_RETIRED, gone.length));
    const before = { ...this.#stored, retired: retired.length > 0 ? retired : undefined };
    return Definition.#write(this.record.name, before, left);
  }
}
