import { subscribe } from "node:diagnostics_channel";
import { withoutChain } from "./baggage.js";
import { CHAIN_HEADER } from "./header.js";

// A client copies a call's headers to wherever a redirect leads. Following redirects here instead
// would change what the caller sees, so the client follows them, and each request that it makes is
// checked on undici's diagnostics channel. Node's fetch reports there too.

/** Where the chain of one call may go. */
export interface Guard {
  /** The origin that was called. */
  readonly origin: string;
  readonly origins: ReadonlySet<string>;
  /** Whether the caller gave a `baggage` header, which is then sent even if it is empty. */
  readonly hasOwnBaggage: boolean;
  /** Whether a request of the call was seen, which it is not with a fetch on another HTTP stack. */
  isInForce: boolean;
}

interface UndiciRequest {
  readonly origin: string | URL;
  readonly path: string;
  /** Names and values in turn. */
  readonly headers: unknown[];
}

/** By the value of the chain's header, which calls without events can have in common. */
const guards = new Map<unknown, Guard[]>();
let isListening = false;

export function originOf(url: string): string {
  try {
    return new URL(url).origin;
  } catch {
    return "";
  }
}

/** The guard of a call under way that has written this header. */
export function guardOf(chain: string | undefined): Guard | undefined {
  return guards.get(chain)?.at(-1);
}

/** Keeps a chain to the guard's origins, until the function that it returns is called. */
export function guardChain(chain: string, guard: Guard): () => void {
  if (!isListening) subscribe("undici:request:create", check);
  isListening = true;
  const all = guards.get(chain) ?? [];
  all.push(guard);
  guards.set(chain, all);
  return () => {
    all.splice(all.indexOf(guard), 1);
    if (all.length === 0) guards.delete(chain);
  };
}

function check(message: unknown): void {
  if (guards.size === 0) return;
  // The channel's documented message.
  const { origin, path, headers } = (message as { request: UndiciRequest }).request;
  if (!Array.isArray(headers)) return;
  const at = headers.findIndex((name, index) => index % 2 === 0 && name === CHAIN_HEADER);
  const all = at === -1 ? undefined : guards.get(headers[at + 1]);
  if (!all) return;
  for (const guard of all) guard.isInForce = true;
  // A request to a proxy has the whole URL as its path.
  const to = originOf(path.startsWith("/") ? String(origin) : path);
  if (all.some((guard) => guard.origin === to) || all.every((guard) => guard.origins.has(to))) return;
  headers.splice(at, 2);
  removeMembers(
    headers,
    all.some((guard) => guard.hasOwnBaggage),
  );
}

/** Member by member, since a tracing library may have added its own to the header. */
function removeMembers(headers: unknown[], keepsEmpty: boolean): void {
  for (let at = headers.length - 2; at >= 0; at -= 2) {
    if (String(headers[at]).toLowerCase() !== "baggage") continue;
    const others = withoutChain(String(headers[at + 1]));
    if (others === undefined && !keepsEmpty) headers.splice(at, 2);
    else headers[at + 1] = others ?? "";
  }
}
