import type { Hey, Origin } from "@hey-pubsub/core";
import type { ChainOptions } from "../options.js";
import { readBaggage, withoutChain } from "./baggage.js";
import { CHAIN_HEADER, readChain } from "./header.js";
import { checkTracing, withoutTracedChain } from "./tracing.js";

/** The headers of an incoming request, of whichever server. */
export interface IncomingHeaders {
  get(name: string): string | undefined;
  /** `undefined` removes the header. */
  set(name: string, value: string | undefined): void;
}

interface Visit {
  readonly chain: string | undefined;
  readonly baggage: string | undefined;
  chainId?: string | undefined;
}

/** A router may install the middleware again. It must see the same headers, and not change chains on the way. */
const visits = new WeakMap<object, Visit>();

/** Runs `serve` in the scope of one incoming request. */
export function enterRequest<Incoming extends object, Result>(
  hey: Hey,
  { trust, baggage = true, context }: ChainOptions<Incoming>,
  request: Incoming,
  headers: IncomingHeaders,
  serve: () => Result,
): Result {
  const visit = visits.get(request) ?? { chain: headers.get(CHAIN_HEADER), baggage: headers.get("baggage") };
  visits.set(request, visit);
  const offered = trust ? offerOf(visit, baggage) : undefined;
  // Only `true` counts: the promise of an async test would trust everybody.
  const isTrusted = offered && (typeof trust === "function" ? trust(request) === true : trust);
  const accepted = isTrusted && fits(hey, offered) ? offered : undefined;
  if (!accepted) removeOffer(headers);
  checkTracing(hey);
  return withoutTracedChain(() =>
    hey.resume(accepted ?? { chainId: visit.chainId }, () => {
      visit.chainId = hey.current()?.chainId;
      const values = context?.(request);
      return values === undefined ? serve() : hey.context(values, serve);
    }),
  );
}

/** A caller that sends our own header did not write a context in its baggage, even if that header is malformed. */
function offerOf({ chain, baggage }: Visit, readsBaggage: boolean): Origin | undefined {
  if (chain !== undefined) return readChain(chain);
  return readsBaggage ? readBaggage(baggage) : undefined;
}

/** A gateway passes a request's headers on, and the service behind it trusts the gateway. */
function removeOffer(headers: IncomingHeaders): void {
  if (headers.get(CHAIN_HEADER) !== undefined) headers.set(CHAIN_HEADER, undefined);
  const baggage = headers.get("baggage");
  const others = withoutChain(baggage);
  if (others !== baggage) headers.set("baggage", others);
}

/** Whether the context is within the instance's limits. */
function fits(hey: Hey, origin: Origin): boolean {
  try {
    hey.resume(origin, () => hey.current());
    return true;
  } catch {
    return false;
  }
}
