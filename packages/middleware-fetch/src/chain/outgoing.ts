import type { Origin } from "@hey-pubsub/core";
import type { HeaderChanges, HeaderRecord } from "../headers.js";
import { withoutChain, writeBaggage } from "./baggage.js";
import { CHAIN_HEADER, writeChain } from "./header.js";
import { type Guard, guardChain, guardOf } from "./redirect-guard.js";

/** The chain that one call carries. */
export interface Carried {
  readonly changes: HeaderChanges;
  readonly guard: Guard;
  /** To be called once, when no more redirects can follow. */
  release(): void;
}

/** For a call to `origin`, which is one of `origins`. */
export function carryChain(
  place: Origin,
  headers: HeaderRecord,
  origin: string,
  origins: ReadonlySet<string>,
): Carried {
  const chain = writeChain(place);
  // Wrappers can be nested, each with origins of its own.
  const outer = guardOf(headers[CHAIN_HEADER]);
  // The outer layer's header is replaced, so its guard hears nothing more. This one answers for both.
  if (outer) outer.isInForce = true;
  const guard = {
    origin,
    origins: outer ? new Set([...outer.origins, ...origins]) : origins,
    hasOwnBaggage: outer?.hasOwnBaggage ?? withoutChain(headers.baggage) !== undefined,
    isInForce: false,
  };
  const changes = { baggage: writeBaggage(headers.baggage, place), [CHAIN_HEADER]: chain };
  return { changes, guard, release: guardChain(chain, guard) };
}

/** Takes out a chain that the caller has copied from another request, as a gateway does. A layer above guards its own. */
export function dropChain(headers: HeaderRecord): HeaderChanges | undefined {
  const { baggage, [CHAIN_HEADER]: chain } = headers;
  if ((chain === undefined && baggage === undefined) || guardOf(chain)) return undefined;
  const others = withoutChain(baggage);
  return chain === undefined && others === baggage
    ? undefined
    : { baggage: others, [CHAIN_HEADER]: undefined };
}
