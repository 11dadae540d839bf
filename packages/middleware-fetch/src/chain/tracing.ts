import { createRequire } from "node:module";
import { type Hey, HeyError } from "@hey-pubsub/core";
import { isChainKey } from "./baggage.js";

// OpenTelemetry takes a request's baggage before any middleware runs, and adds it to every call that
// the request leads to, by any client and to any host. So our members are taken out of its context.

type Api = Pick<typeof import("@opentelemetry/api"), "context" | "propagation">;

/** It is `null` if the optional peer is not installed. */
let api: Api | null | undefined;
let hasWarned = false;

function load(): Api | null {
  try {
    // A CommonJS bundle has no `import.meta`.
    return createRequire(import.meta.url ?? process.argv[1])("@opentelemetry/api");
  } catch {
    return null;
  }
}

/** Runs `fn` where OpenTelemetry has no chain, parent or context of ours to send on. */
export function withoutTracedChain<Result>(fn: () => Result): Result {
  if (api === undefined) api = load();
  if (api === null) return fn();
  const active = api.context.active();
  const baggage = api.propagation.getBaggage(active);
  const ours = baggage?.getAllEntries().filter(([key]) => isChainKey(key)) ?? [];
  if (!baggage || ours.length === 0) return fn();
  // The listeners of a request and its response stay bound to the context that has these entries.
  for (const [, entry] of ours) entry.value = "";
  const rest = baggage.removeEntries(...ours.map(([key]) => key));
  return api.context.with(api.propagation.setBaggage(active, rest), fn);
}

/** Tells `onError`, once, if OpenTelemetry runs in this process out of reach, as it can in a bundle. */
export function checkTracing(hey: Hey): void {
  if (api === undefined) api = load();
  if (api !== null || hasWarned || !(Symbol.for("opentelemetry.js.api.1") in globalThis)) return;
  hasWarned = true;
  const message =
    'OpenTelemetry runs in this process, but "@opentelemetry/api" cannot be loaded from @hey-pubsub/middleware-fetch, so the hey.* baggage of any caller is sent on to other hosts. Install it, and keep it out of a bundle.';
  hey.report(new HeyError("UNSUPPORTED", message));
}
