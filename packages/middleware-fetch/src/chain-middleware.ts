import type { IncomingMessage, ServerResponse } from "node:http";
import type { Hey } from "@hey-pubsub/core";
import { enterRequest, type IncomingHeaders } from "./chain/incoming.js";
import { type ChainOptions, checkChainOptions } from "./options.js";

/**
 * Middleware for node:http and Express that gives each request a scope, on a trusted caller's chain
 * or on a new one. It returns what `next` returns.
 *
 * @example
 * app.use(chainMiddleware(hey, { trust: true, context: (request) => ({ path: request.url }) }));
 */
export function chainMiddleware<Incoming extends IncomingMessage = IncomingMessage>(
  hey: Hey,
  options: ChainOptions<Incoming> = {},
): <Result>(request: Incoming, response: ServerResponse, next: () => Result) => Result {
  checkChainOptions("chainMiddleware()", hey, options);
  return (request, response, next) =>
    enterRequest(hey, options, request, headersOf(request), () => {
      // Their events come from the socket's async flow, so a body parser would lose the scope.
      for (const emitter of [request, response]) {
        const emit = unbound.get(emitter) ?? emitter.emit;
        unbound.set(emitter, emit);
        emitter.emit = hey.bind(emit);
      }
      return next();
    });
}

/** Kept so that where the middleware runs twice, the inner scope is the one that is bound. */
const unbound = new WeakMap<object, NodeJS.EventEmitter["emit"]>();

function headersOf(request: IncomingMessage): IncomingHeaders {
  return {
    get: (name) => request.headers[name]?.toString(),
    set(name, value) {
      // Some proxies copy these two instead. Node works both records out from the list when first asked.
      const { headers, headersDistinct = {}, rawHeaders = [] } = request;
      for (let at = rawHeaders.length - 2; at >= 0; at -= 2) {
        if (rawHeaders[at]?.toLowerCase() === name) rawHeaders.splice(at, 2);
      }
      delete headers[name];
      delete headersDistinct[name];
      if (value === undefined) return;
      rawHeaders.push(name, value);
      headers[name] = value;
      headersDistinct[name] = [value];
    },
  };
}
