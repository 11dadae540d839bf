// Services in a process with OpenTelemetry's stock setup. It sends its parent their origins.
import { once } from "node:events";
import { createRequire } from "node:module";
import { json } from "node:stream/consumers";
import { HttpInstrumentation } from "@opentelemetry/instrumentation-http";
import { UndiciInstrumentation } from "@opentelemetry/instrumentation-undici";
import { NodeTracerProvider } from "@opentelemetry/sdk-trace-node";

new NodeTracerProvider().register();
new HttpInstrumentation();
new UndiciInstrumentation();
// The instrumentation patches what is required after it.
const http = createRequire(import.meta.url)("node:http");
const { createHey } = await import("@hey-pubsub/core");
const { chainMiddleware, wrapFetch } = await import("@hey-pubsub/middleware-fetch");

const plans = {
  edge: (hey) => chainMiddleware(hey),
  trusting: (hey) => chainMiddleware(hey, { trust: true }),
  "without middleware": () => (_request, _response, next) => next(),
};

const post = (route) => ({ method: "POST", body: JSON.stringify(route) });

/** The ways to make the next call of a route. Each gives the reports of the services after this one. */
const clients = {
  listed: async (hey, to, route) => (await wrapFetch(hey, { propagateTo: [to] })(to, post(route))).json(),
  unlisted: async (hey, to, route) => (await wrapFetch(hey)(to, post(route))).json(),
  fetch: async (_, to, route) => (await fetch(to, post(route))).json(),
  async http(_, to, route) {
    const request = http.request(to, { method: "POST" }).end(JSON.stringify(route));
    return json((await once(request, "response"))[0]);
  },
};

/** A request's body is the rest of its route. The answer is a report of each service on it. */
async function start(plan) {
  const hey = createHey();
  const chain = plan(hey);
  const server = http.createServer((request, response) =>
    chain(request, response, () => {
      let body = "";
      request.on("data", (chunk) => (body += chunk));
      // OpenTelemetry binds a request's listeners to the context that it began with.
      request.on("end", async () => {
        const [next, ...rest] = JSON.parse(body);
        const report = { scope: hey.current(), headers: request.headers };
        const hear = ({ name, id }) => name === "request" && Object.assign(report, { sent: id });
        const call = () => hey.context(next.context ?? {}, () => clients[next.by](hey, next.to, rest));
        const later = next ? await hey.tap(hear, call) : [];
        response.end(JSON.stringify([report, ...later]));
      });
    }),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

const origins = {};
for (const [name, plan] of Object.entries(plans)) origins[name] = await start(plan);
process.on("disconnect", () => process.exit());
process.send(origins);
