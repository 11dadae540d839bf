import type { GroupCounts, Storage, StoredDeadLetter } from "../adapters/storage.js";
import { checkGroupName } from "../deliver/options.js";
import { HeyError } from "../errors/hey-error.js";
import type { Reporter } from "../errors/reporter.js";
import { checkCount, checkOptions, checkText } from "../options/check.js";
import { requireStorage } from "../options/settings.js";
import type { Parts } from "../parts.js";
import type { Link } from "../transport/link.js";
import type { Session } from "../transport/session.js";
import type { HeyEvent, SerializedError } from "../types/event.js";
import { Definition } from "./definition.js";
import { patternsOf } from "./interest.js";
import type { KnownGroups } from "./known-groups.js";
import type { Members } from "./members.js";
import { attend, retirable, retired, unservedIn } from "./presence.js";
import { decodeStored, LONG_PATIENCE, pages, withStorage } from "./stored.js";

/** A group and how much it has to do. */
export interface GroupInfo extends GroupCounts {
  /** The `group` that its members give to `subscribe`. */
  readonly name: string;
  /** What it collects: the patterns of all its subscriptions, until they are retired. */
  readonly patterns: readonly string[];
  /** Those that no running member has, if any. Where only a variant lacks one, it reads as `order.* with tags vip`. */
  readonly unserved?: readonly string[];
}

/** An event that a group gave up on. */
export interface DeadLetter {
  /** One that cannot be read is named `hey.unreadable`, and has its stored text as data. */
  readonly event: HeyEvent;
  /** The last failure, sanitized. */
  readonly error: SerializedError;
  /** How many times it was tried, the first included. */
  readonly attempts: number;
  /** When the group gave up, in RFC 3339. */
  readonly time: string;
}

/** Looks after the groups of the bus, from any process. */
export interface Groups {
  /** Every group, by name. */
  list(): Promise<GroupInfo[]>;
  /** A group's dead letters, oldest first, up to `limit`. */
  deadLetters(group: string, options?: { limit?: number | undefined }): Promise<DeadLetter[]>;
  /** Gives the dead letter with this event id, or all of them, a fresh start. Resolves to how many. */
  retry(group: string, id?: string): Promise<number>;
  /** Removes the dead letter with this event id, or all of them. Resolves to how many. */
  discard(group: string, id?: string): Promise<number>;
  /**
   * Stops keeping a pattern, as `list` shows it, that no running member has. The group's members
   * make dead letters of what was kept for it alone.
   */
  retire(group: string, pattern: string | RegExp): Promise<void>;
  /** Removes a group and all its events. Stop members in other processes first, or they record it again. */
  delete(group: string): Promise<void>;
}

export type StorageCall = <Result>(
  fn: (storage: Storage, session: Session) => Promise<Result>,
) => Promise<Result>;

/** For calls that somebody waits on: they ride out a short outage, and fail after a long one. */
export function storageCaller({ settings, reporter }: Parts, link: Link, feature: string): StorageCall {
  return async (fn) => {
    requireStorage(settings.adapter, feature);
    try {
      return await link.persist(
        (session) => withStorage(session, (storage) => fn(storage, session), LONG_PATIENCE),
        settings.limits.publishTimeout,
      );
    } catch (error) {
      throw error instanceof HeyError ? reporter.clean(error) : error;
    }
  };
}

export function createGroups(
  call: StorageCall,
  members: Members,
  known: KnownGroups,
  reporter: Reporter,
): Groups {
  async function requireGroup(group: string): Promise<void> {
    checkGroupName(group);
    const names = (await call((storage) => storage.registry())).groups.map(({ name }) => name).sort();
    if (names.includes(group)) return;
    throw new HeyError(
      "UNKNOWN_GROUP",
      `This bus has no group "${group}". It has: ${names.join(", ") || "none"}.`,
    );
  }

  async function* deadLetterPages(group: string): AsyncGenerator<StoredDeadLetter[]> {
    await requireGroup(group);
    yield* pages((after) => call((storage) => storage.deadLetters(group, after)));
  }

  async function clear(action: "revive" | "discard", group: string, id: string | undefined): Promise<number> {
    if (id !== undefined) checkText("id", id);
    // All keys first: a revived event that dies again would otherwise be revived for ever.
    const chosen: string[][] = [];
    for await (const page of deadLetterPages(group)) {
      chosen.push(
        page.filter((letter) => id === undefined || eventOf(letter).id === id).map(({ key }) => key),
      );
    }
    for (const keys of chosen) if (keys.length > 0) await call((storage) => storage[action](group, keys));
    return chosen.flat().length;
  }

  return {
    async list() {
      const { groups } = await call((storage) => storage.registry());
      const infos: GroupInfo[] = [];
      for (const record of groups.toSorted((a, b) => a.name.localeCompare(b.name))) {
        const { name } = record;
        const definition = Definition.read(record);
        const { lag, running, dead } = await call((storage) => storage.count(name));
        // Members of the first release do not say that they are running.
        const served = definition.isRevised ? await call((storage) => attend(storage, name)) : undefined;
        const unserved = served ? unservedIn(definition, served) : [];
        const patterns = patternsOf(definition.interests);
        infos.push({ name, patterns, ...(unserved.length > 0 && { unserved }), lag, running, dead });
      }
      return infos;
    },
    async deadLetters(group, options = {}) {
      checkOptions("deadLetters()", options, ["limit"]);
      const { limit = Number.POSITIVE_INFINITY } = options;
      checkCount("limit", limit);
      const letters: DeadLetter[] = [];
      for await (const page of deadLetterPages(group)) {
        for (const letter of page.slice(0, limit - letters.length)) {
          const { error, attempts, time } = letter;
          letters.push({
            event: eventOf(letter),
            error: JSON.parse(error),
            attempts,
            time: new Date(time).toISOString(),
          });
        }
        if (letters.length >= limit) break;
      }
      return letters;
    },
    retry: (group, id) => clear("revive", group, id),
    discard: (group, id) => clear("discard", group, id),
    async retire(group, pattern) {
      if (!(pattern instanceof RegExp)) checkText("pattern", pattern);
      await requireGroup(group);
      await call(async (storage, session) => {
        const served = await attend(storage, group);
        let report: HeyError | undefined;
        await known.amend(session, group, (current) => {
          if (!current) return undefined;
          const gone = retirable(current, String(pattern), served);
          report = retired(current, gone, "hey.groups.retire() was called");
          return current.without(gone);
        });
        if (report) reporter.report(report);
      });
    },
    async delete(group) {
      await requireGroup(group);
      await Promise.all(
        members
          .list()
          .filter(({ options }) => options.group === group)
          .map(({ end }) => end()),
      );
      await call((storage) => storage.unregister(group));
      known.forget(group);
    },
  };
}

function eventOf(letter: StoredDeadLetter): HeyEvent {
  const { key, text, time } = letter;
  return (
    decodeStored(letter)?.event ?? {
      id: key,
      name: "hey.unreadable",
      data: text,
      context: {},
      chainId: key,
      source: "hey",
      time: new Date(time).toISOString(),
    }
  );
}
