import type { Origin } from "@hey-pubsub/core";
import { keyOf, MAX_BYTES, membersOf, readOrigin, withMembers } from "./members.js";

// The first release knows only `baggage`. Its servers are sent the chain and the parent there, and its
// clients send the context there too.

const KEYS = new Set(["hey.chain", "hey.parent", "hey.context"]);

/** What W3C Baggage obliges every platform to pass on. */
const MAX_MEMBERS = 64;

export function isChainKey(key: string): boolean {
  return KEYS.has(key);
}

function isOurs(member: string): boolean {
  return isChainKey(keyOf(member));
}

/** The header without our members: as it was if it has none, and `undefined` if it has no others. */
export function withoutChain(header: string | undefined): string | undefined {
  const members = membersOf(header);
  return members.some(isOurs) ? members.filter((member) => !isOurs(member)).join() || undefined : header;
}

/** Adds the chain and the parent to the caller's own members, as far as they fit. */
export function writeBaggage(own: string | undefined, { chainId, parentId }: Origin): string {
  const ours = { "hey.chain": chainId, "hey.parent": parentId };
  return withMembers(membersOf(withoutChain(own)), ours, MAX_MEMBERS).join();
}

export function readBaggage(header: string | undefined): Origin | undefined {
  if (header === undefined || header.length > MAX_BYTES) return undefined;
  // OpenTelemetry adds what the caller itself was sent as a second line, and lines are joined with ", ".
  // The first release puts no space between its members, so they can be told from those that follow.
  const line =
    header
      .split(", ")
      .map(membersOf)
      .find((members) => members.some(isOurs)) ?? [];
  if (line.filter(isOurs).length > 1) return readOrigin(line, "hey.");
  const ours = membersOf(header).filter(isOurs);
  const repeat = ours.map(keyOf).findIndex((key, index, keys) => keys.indexOf(key) < index);
  return readOrigin(repeat === -1 ? ours : ours.slice(0, repeat), "hey.");
}
