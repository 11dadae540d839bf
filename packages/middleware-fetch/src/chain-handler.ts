import type { Hey } from "@hey-pubsub/core";
import { enterRequest, type IncomingHeaders } from "./chain/incoming.js";
import { type ChainOptions, checkChainOptions, demand } from "./options.js";

/**
 * Wraps a handler from Request to Response, as in Hono and Next.js, so that each request has a scope,
 * on a trusted caller's chain or on a new one. Further arguments are passed on.
 *
 * @example
 * export default { fetch: chainHandler(hey, app.fetch, { trust: true }) };
 */
export function chainHandler<Incoming extends Request, Rest extends unknown[], Result>(
  hey: Hey,
  handler: (request: Incoming, ...rest: Rest) => Result,
  options: ChainOptions<Incoming> = {},
): (request: Incoming, ...rest: Rest) => Result {
  checkChainOptions("chainHandler()", hey, options);
  demand(typeof handler === "function", "The second argument of chainHandler() must be a function.");
  return (request, ...rest) =>
    enterRequest(hey, options, request, headersOf(request), () => handler(request, ...rest));
}

function headersOf({ headers }: Request): IncomingHeaders {
  return {
    get: (name) => headers.get(name) ?? undefined,
    set(name, value) {
      try {
        if (value === undefined) headers.delete(name);
        else headers.set(name, value);
      } catch {
        // Deno's are immutable. A wrapped fetch that is given them still takes the chain out.
      }
    },
  };
}
