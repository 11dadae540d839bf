import type { HeaderPair } from "./headers.js";

/** What fetch reads from an `init`: the standard's members, and those of Node, Deno and Next.js. */
const MEMBERS = [
  ...["body", "cache", "credentials", "duplex", "integrity", "keepalive", "method", "mode", "priority"],
  ...["redirect", "referrer", "referrerPolicy", "signal", "window", "agent", "client", "dispatcher", "next"],
];

let copiesKeepReferrer: boolean | undefined;

/** A plain copy of `init` with other headers, so that it holds for a fetch that spreads it. */
export function withHeaders(
  init: RequestInit | undefined,
  pairs: HeaderPair[],
  request: Request | undefined,
): RequestInit {
  const copy = plainCopy(init);
  // Whatever the values are, fetch converts them as it would have.
  const headers = pairs as [string, string][];
  // Any `init` that is not empty resets the referrer of a Request.
  if (request && Object.keys(copy).length === 0 && keepsReferrer(request)) {
    return { headers, referrer: request.referrer, referrerPolicy: request.referrerPolicy };
  }
  return { ...copy, headers };
}

/** Fetch also reads what is inherited or behind a getter, as all of a Request that serves as `init` is. */
function plainCopy(init: RequestInit | undefined): RequestInit {
  if (!init) return {};
  // Symbols are kept only from a plain object. Those of a Request are its insides.
  const copy: Record<string, unknown> = Object.getPrototypeOf(init) === Object.prototype ? { ...init } : {};
  const keys = [...MEMBERS];
  for (const key in init) keys.push(key);
  for (const key of keys) {
    const value = key in copy ? undefined : Reflect.get(init, key);
    if (value !== undefined) copy[key] = value;
  }
  return copy;
}

/** Node 24 resets a Request's referrer even without an `init`, and the caller must get the same. */
function keepsReferrer(request: Request): boolean {
  if (!(request instanceof Request)) return true;
  copiesKeepReferrer ??= new Request(new Request("about:blank", { referrer: "" })).referrer === "";
  return copiesKeepReferrer;
}
