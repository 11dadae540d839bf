import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { createHey, type HeyError, type HeyEvent, type HeyOptions } from "@hey-pubsub/core";
import { eventsInterceptor, type HttpOptions, wrapFetch } from "@hey-pubsub/middleware-fetch";
import { Agent } from "undici";
import { expect, onTestFinished } from "vitest";

/** Starts a server for the length of a test, and gives its origin. */
export async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A server that always gives the same answer. */
export function serveBody(type: string, body: string | Buffer, headers = {}) {
  return serve((request, response) => {
    request.resume();
    response.writeHead(200, { "content-type": type, ...headers }).end(body);
  });
}

/** Answers with the request, as JSON. */
export const echo: RequestListener = async (request, response) => {
  const body = String(await buffer(request).catch(() => ""));
  response.setHeader("content-type", "application/json");
  response.end(JSON.stringify({ method: request.method, url: request.url, headers: request.headers, body }));
};

/** An instance that records all its events and errors. */
export async function record(options: HeyOptions = {}) {
  const events: HeyEvent[] = [];
  const errors: HeyError[] = [];
  const hey = createHey({ onError: (error) => errors.push(error), ...options });
  await hey.subscribe("**", (event) => events.push(event));
  onTestFinished(() => hey.close());
  /** Waits for `count` events, and checks that there are no more. */
  async function heard(count: number) {
    await expect.poll(() => events.length).toBeGreaterThanOrEqual(count);
    await hey.flush();
    expect(events).toHaveLength(count);
    return events;
  }
  return { hey, events, errors, heard };
}

export function agentWith(...interceptors) {
  const agent = new Agent();
  onTestFinished(() => agent.destroy());
  return agent.compose(...interceptors);
}

/** The two ways to get a fetch that publishes, for `describe.each`. */
export const clients = [
  { client: "the wrapper", fetchFor: (hey, options: HttpOptions = {}) => wrapFetch(hey, options) },
  {
    client: "the interceptor",
    fetchFor(hey, options: HttpOptions = {}): typeof fetch {
      const dispatcher = agentWith(eventsInterceptor(hey, options));
      return (input, init) => fetch(input, { dispatcher, ...init });
    },
  },
];

/** With the wrapper once more, around a fetch that starts too late for its body to be seen on the diagnostics channel. */
export const capturers = [
  ...clients,
  {
    client: "the wrapper's fallback",
    fetchFor: (hey, options: HttpOptions = {}) =>
      wrapFetch(hey, { ...options, fetch: (...given) => Promise.resolve().then(() => fetch(...given)) }),
  },
];

/** A time limit that a busy machine cannot reach. */
export const patient = { timeout: 50_000 };
