import type { Entry } from "./journal.js";
import type { Publication } from "./traffic.js";

/** What became of the events. An event that two groups want counts twice in `handled` and `lost`. */
export interface Tally {
  /** Events whose `publish` resolved, less the forfeited. */
  readonly accepted: number;
  /** Accepted events that a group wanted, and that a matching handler of it finished. */
  readonly handled: number;
  /** Times that a group finished an event that it had finished before. */
  readonly duplicated: number;
  /** Events that only a server which did not survive had accepted. */
  readonly forfeited: number;
  /** Accepted events that a group wanted, and that no matching handler of it finished. */
  readonly lost: number;
  /** Times that a handler got an event that its pattern does not match. */
  readonly misrouted: number;
  /** Events that were handled, though they were refused or rolled back. */
  readonly phantoms: number;
}

/** Not the library's matcher, which is under test. */
function matches(pattern: string, name: string): boolean {
  return pattern.endsWith("*") ? name.startsWith(pattern.replaceAll("*", "")) : name === pattern;
}

export function tally(publications: readonly Publication[], entries: readonly Entry[]): Tally {
  const subscriptions = entries.filter((entry) => entry.kind === "subscribed");
  const runs = entries.filter((entry) => entry.kind === "handled");
  const proper = runs.filter(({ pattern, name }) => matches(pattern, name));
  const finished = new Set(proper.map(({ group, index }) => `${group} ${index}`));

  // A group wants an event from the moment at which a subscription with its pattern has resolved.
  const owed = new Set<string>();
  for (const [index, { name, at, fate }] of publications.entries()) {
    if (fate !== "accepted") continue;
    for (const { group, pattern, isFromStart, at: since } of subscriptions) {
      if ((isFromStart || since <= at) && matches(pattern, name)) owed.add(`${group} ${index}`);
    }
  }

  const handled = [...owed].filter((delivery) => finished.has(delivery)).length;
  const phantoms = runs.filter(({ index }) => publications[index]?.fate === "refused");
  return {
    accepted: publications.filter(({ fate }) => fate === "accepted").length,
    handled,
    duplicated: proper.length - finished.size,
    forfeited: publications.filter(({ fate }) => fate === "forfeited").length,
    lost: owed.size - handled,
    misrouted: runs.length - proper.length,
    phantoms: new Set(phantoms.map(({ index }) => index)).size,
  };
}
