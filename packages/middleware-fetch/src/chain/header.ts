import type { Origin } from "@hey-pubsub/core";
import { MAX_BYTES, membersOf, readOrigin, withMembers } from "./members.js";

/** Tracing libraries forward all of `baggage` to every host, so the context has a header of its own. */
export const CHAIN_HEADER = "hey-chain";

/** Chain, parent and context, as far as they fit. */
export function writeChain({ chainId, parentId, context }: Origin): string {
  const json = JSON.stringify(context ?? {});
  return withMembers([], {
    chain: chainId,
    parent: parentId,
    context: json === "{}" ? undefined : json,
  }).join();
}

export function readChain(header: string): Origin | undefined {
  return header.length > MAX_BYTES ? undefined : readOrigin(membersOf(header), "");
}
