import type { Origin } from "@hey-pubsub/core";

// The chain's own header and W3C Baggage have one syntax: `key=value` members, with commas between
// them and percent-encoded values.

/** What W3C Baggage obliges every platform to pass on, and what common proxies take as one header. */
export const MAX_BYTES = 8192;

/** An event from another language can have any text as its id and its chain. */
const ID = /^\P{Cc}+$/u;

export function membersOf(header: string | undefined): string[] {
  return (header?.split(",") ?? []).map((member) => member.trim()).filter(Boolean);
}

export function keyOf(member: string): string {
  return member.split(/[=;]/, 1).join().trim();
}

/** Adds to `members` as many of `values` as fit, in their order. */
export function withMembers(
  members: readonly string[],
  values: Record<string, string | undefined>,
  mostMembers: number = Number.POSITIVE_INFINITY,
): string[] {
  const all = [...members];
  for (const [key, value] of Object.entries(values)) {
    if (value === undefined) continue;
    // Through a Buffer, which mends a lone surrogate.
    const member = `${key}=${encodeURIComponent(Buffer.from(value).toString())}`;
    if (all.length >= mostMembers || [...all, member].join().length > MAX_BYTES) break;
    all.push(member);
  }
  return all;
}

/** Reads `chain`, `parent` and `context` after `prefix`. Gives `undefined` without a chain, or if one is malformed. */
export function readOrigin(members: readonly string[], prefix: string): Origin | undefined {
  const [chainId = "", parentId, json = "{}"] = ["chain", "parent", "context"].map((name) => {
    const member = members.find((each) => keyOf(each) === prefix + name);
    return member && decodeValue(member);
  });
  if (!ID.test(chainId) || (parentId !== undefined && !ID.test(parentId))) return undefined;
  try {
    const context = JSON.parse(json);
    const isRecord = typeof context === "object" && context !== null && !Array.isArray(context);
    return isRecord ? { chainId, parentId, context } : undefined;
  } catch {
    return undefined;
  }
}

/** Bytes that are not UTF-8 become U+FFFD, as W3C Baggage demands. */
function decodeValue(member: string): string {
  const value = /^[^=;]*=([^;]*)/.exec(member)?.[1]?.trim() ?? "";
  const bytes = value.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return Buffer.from(bytes, "latin1").toString();
}
