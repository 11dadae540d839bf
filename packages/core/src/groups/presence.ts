import type { Presence, Storage } from "../adapters/storage.js";
import { HeyError } from "../errors/hey-error.js";
import type { Definition } from "./definition.js";
import { type Interest, patternsOf } from "./interest.js";

/** Milliseconds for which a group must run without an interest's members before that is retired. */
export const GRACE_PERIOD: number = 5 * 60_000;

/** Notes a presence, if one is given. Gives the keys of the interests that running members have, if the storage can tell. */
export async function attend(
  storage: Storage,
  group: string,
  presence?: Presence,
): Promise<ReadonlySet<string> | undefined> {
  const texts = await storage.attend?.(group, presence);
  return texts && new Set(texts.flatMap((text) => text.split(" ")));
}

/** How a presence names an interest that its member has just given up. */
export function formerly(key: string): string {
  return `-${key}`;
}

/** The patterns that no running member has, and the variants of the others that none has. */
export function unservedIn({ interests }: Definition, served: ReadonlySet<string>): string[] {
  const patterns = patternsOf(interests.filter(({ key }) => served.has(key)));
  const labels = interests
    .filter(({ key }) => !served.has(key))
    .flatMap(({ pattern, label, stored }) => {
      if (!patterns.includes(String(pattern))) return String(pattern);
      return stored.inherited ? [] : label;
    });
  return [...new Set(labels)];
}

/** The interests with this pattern or label that no running member has. It throws if there are none, or no others. */
export function retirable(
  { record, interests }: Definition,
  pattern: string,
  served: ReadonlySet<string> | undefined,
): Interest[] {
  const refuse = (reason: string): HeyError =>
    new HeyError("INVALID_OPTION", `The group "${record.name}" cannot retire "${pattern}": ${reason}.`);
  const named = interests.filter((interest) => [String(interest.pattern), interest.label].includes(pattern));
  const absent = named.filter(({ key }) => !served?.has(key));
  if (named.length === 0) throw refuse(`its patterns are ${patternsOf(interests).join(", ")}`);
  if (absent.length === 0)
    throw refuse("a member has it. Stop that member, or if it has died, wait for its lease");
  if (absent.length === interests.length) throw refuse("it has no other pattern. Delete the group instead");
  return absent;
}

export function retired({ record }: Definition, gone: readonly Interest[], reason: string): HeyError {
  return new HeyError(
    "PATTERN_RETIRED",
    `The group "${record.name}" has retired the subscription to ${gone.map(({ label }) => `"${label}"`).join(", ")}: ${reason}. What was kept for that alone becomes dead letters.`,
  );
}

/** How long a member has seen each interest of its group go without a member. */
export class Absences {
  #durations = new Map<string, number>();

  /** Adds the time since the last look, and gives the interests that are past the grace period. */
  update({ interests }: Definition, served: ReadonlySet<string>, elapsed: number): Interest[] {
    const absent = interests.filter(({ key }) => !served.has(key) && !served.has(formerly(key)));
    this.#durations = new Map(
      absent.map(({ key }) => [key, (this.#durations.get(key) ?? -elapsed) + elapsed]),
    );
    return absent.filter(({ key }) => (this.#durations.get(key) ?? 0) >= GRACE_PERIOD);
  }
}
