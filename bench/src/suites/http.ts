import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { createHey } from "@hey-pubsub/core";
import { eventsInterceptor, wrapFetch } from "@hey-pubsub/middleware-fetch";
import type { Dispatcher } from "undici";
import { fail } from "../contenders/contender.js";
import { usualContext } from "../contenders/hey.js";
import { Counter } from "../counter.js";
import { order } from "../order.js";
import { report } from "../report.js";
import { inFlight, perSecond, type Trial, takeTurns } from "../rounds.js";

const server = fork(new URL("../http/server.js", import.meta.url));
const [origin] = await once(server, "message");
const hey = createHey({ onError: fail });
const counter = new Counter();
await hey.subscribe(["request", "response"], counter.hit);

/** An order is posted with a bearer token, and another is read from the answer. */
async function requests(name: string, client: typeof fetch, publishes = true): Promise<Trial> {
  const headers = { authorization: "Bearer tok_8d1f5b3a9c2e7046", "content-type": "application/json" };
  const call = async (id: number): Promise<unknown> =>
    (await client(`${origin}/orders`, { method: "POST", headers, body: JSON.stringify(order(id)) })).json();
  const run = (count: number): Promise<unknown> =>
    Promise.all([
      publishes && counter.expect(count * 2),
      hey.context(usualContext(), () => inFlight(16, count, call)),
    ]);
  // What runs once a request is optimized only after many thousands of them.
  await run(30_000);
  return perSecond(name, run, 100);
}

/** The least that any wrapper does. It hides nothing, and does not link its two events. */
const publishing: typeof fetch = async (url, init) => {
  void hey.publish("request", { method: init?.method, url, headers: init?.headers });
  const response = await fetch(url, init);
  void hey.publish("response", {
    url,
    status: response.status,
    headers: Object.fromEntries(response.headers),
  });
  return response;
};

const trials = [
  await requests("wrapped, bodies off", wrapFetch(hey)),
  await requests("wrapped, bodies on", wrapFetch(hey, { bodies: true })),
  await requests("fetch between two plain publishes", publishing),
  await requests("bare fetch", fetch, false),
];
const [off, on, least, bare] = await takeTurns(trials, 60);
if (off && on && least && bare) {
  report("HTTP on loopback, 16 in flight, bodies off", "requests/s", [off, least, bare], {
    against: bare.name,
    atLeast: 0.8,
  });
  report("HTTP on loopback, 16 in flight, bodies on", "requests/s", [on, bare], {
    against: bare.name,
    atLeast: 0.65,
  });
}

// Only now, so that it cannot put its own dispatcher under the trials above.
const { Agent } = await import("undici");

/** The types of Node's fetch come from another release of undici. */
function through(dispatcher: Dispatcher): typeof fetch {
  return (url, init) => fetch(url, { ...init, dispatcher: dispatcher as never });
}

const plain = through(new Agent());
const others = [
  await requests("bare fetch", plain, false),
  // Any fetch but the global one has its bodies captured by the fallback.
  await requests("wrapped, bodies on, by the fallback", wrapFetch(hey, { bodies: true, fetch: plain })),
  await requests("interceptor, bodies off", through(new Agent().compose(eventsInterceptor(hey)))),
  await requests(
    "interceptor, bodies on",
    through(new Agent().compose(eventsInterceptor(hey, { bodies: true }))),
  ),
];
const [baseline, ...rest] = await takeTurns(others, 30);
for (const result of rest)
  if (baseline) report("HTTP on loopback, on an undici Agent", "requests/s", [result, baseline]);

const downloader = fileURLToPath(new URL("../http/download.js", import.meta.url));
const downloads = ["wrapped, bodies on", "bare fetch"].map((name) => ({
  name,
  turn: async () => Number(execFileSync(process.execPath, [downloader, `${origin}/gibibyte`, name])),
}));
report("Peak memory of a process that downloads 1 GiB of text", "MB", await takeTurns(downloads), {
  against: "bare fetch",
  atMost: 1.2,
});
server.disconnect();
