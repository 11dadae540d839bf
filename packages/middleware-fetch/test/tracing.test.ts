import { execFile, fork } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { serve } from "./fixtures.js";

const services = fork(new URL("./programs/traced-services.js", import.meta.url), { execArgv: [] });
const [origins] = await once(services, "message");
afterAll(() => services.disconnect());

const admin = encodeURIComponent('{"role":"admin"}');
const forged = {
  "hey-chain": `chain=forged,parent=forged,context=${admin}`,
  baggage: `team=a,hey.chain=forged,hey.parent=forged,hey%2Econtext=${admin},hey.context=${admin}`,
};

async function travel(first: string, route: object[], headers = {}) {
  return (await fetch(first, { method: "POST", headers, body: JSON.stringify(route) })).json();
}

/** A server with neither hey-pubsub nor tracing, which reports the headers as they came. */
function serveOutside() {
  return serve((request, response) => response.end(JSON.stringify([{ headers: request.headers }])));
}

describe("beside OpenTelemetry's stock instrumentation", () => {
  test("each service of a chain has the one before it as its parent, and all are in one trace", async () => {
    const hop = (context) => ({ to: origins.trusting, by: "listed", context });
    const route = [hop({ user: 7 }), hop({ order: 1 }), { to: await serveOutside(), by: "listed" }];
    const [first, second, third, last] = await travel(origins.edge, route, { baggage: "team=a" });
    const { chainId } = first.scope;
    expect(second.scope).toEqual({ chainId, parentId: first.sent, context: { user: 7 } });
    expect(third.scope).toEqual({ chainId, parentId: second.sent, context: { user: 7, order: 1 } });
    // A server that reads only baggage finds one chain and one parent there.
    expect(last.headers.baggage).toBe(`hey.chain=${chainId},hey.parent=${third.sent}, team=a`);
    expect(new Set([second, third, last].map(({ headers }) => headers.traceparent.split("-")[1])).size).toBe(
      1,
    );
  });

  describe.each([
    ["edge", "listed"],
    ["edge", "unlisted"],
    ["edge", "fetch"],
    ["edge", "http"],
    ["without middleware", "listed"],
    ["without middleware", "unlisted"],
  ])("an outsider's chain and context do not pass the service %j by the client %j", (edge, by) => {
    test("to a service that trusts it", async () => {
      const [, { scope }] = await travel(origins[edge], [{ to: origins.trusting, by }], forged);
      expect(scope.context).toEqual({});
      expect([scope.chainId, scope.parentId]).not.toContain("forged");
    });

    test("in any header, while other baggage does", async () => {
      const [, { headers }] = await travel(origins[edge], [{ to: await serveOutside(), by }], forged);
      expect(headers.baggage).toContain("team=a");
      expect(JSON.stringify(headers)).not.toMatch(/forged|admin/);
    });
  });

  test.each(["unlisted", "fetch", "http"])(
    "an origin outside propagateTo gets no context by the client %j",
    async (by) => {
      const out = { to: await serveOutside(), by };
      const route = [{ to: origins.trusting, by: "listed", context: { role: "admin" } }, out];
      const fromToday = (await travel(origins.edge, route)).slice(1);
      const fromRelease = await travel(origins.trusting, [out], { baggage: forged.baggage });
      for (const [inside, outside] of [fromToday, fromRelease]) {
        expect(inside.scope.context).toEqual({ role: "admin" });
        expect(outside.headers.traceparent).toBeDefined();
        expect(JSON.stringify(outside.headers)).not.toContain("admin");
      }
    },
  );

  test("a redirect out of propagateTo keeps the trace and loses the chain", async () => {
    const location = await serveOutside();
    const to = await serve((_, response) => response.writeHead(307, { location }).end());
    const [, { headers }] = await travel(origins.edge, [{ to, by: "listed", context: { user: 7 } }], forged);
    expect([headers["hey-chain"], headers.baggage]).toEqual([undefined, "team=a"]);
    expect(headers.traceparent).toBeDefined();
  });
});

test("onError is told once if OpenTelemetry runs where the package cannot load its API", async () => {
  const folder = mkdtempSync(join(tmpdir(), "hey-tracing-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const own = join(import.meta.dirname, "..");
  for (const part of ["package.json", "dist"])
    cpSync(join(own, part), join(folder, part), { recursive: true });
  mkdirSync(join(folder, "node_modules/@hey-pubsub"), { recursive: true });
  symlinkSync(join(own, "../core"), join(folder, "node_modules/@hey-pubsub/core"), "junction");
  const sdk = createRequire(import.meta.url).resolve("@opentelemetry/sdk-trace-node");
  const script = `
    import { createRequire } from "node:module";
    import { createHey } from "@hey-pubsub/core";
    import { chainHandler } from "./dist/index.js";
    const handler = chainHandler(createHey({ onError: ({ code }) => console.log(code) }), () => console.log("served"));
    handler(new Request("http://127.0.0.1/"));
    const { NodeTracerProvider } = createRequire(import.meta.url)(${JSON.stringify(sdk)});
    new NodeTracerProvider().register();
    for (const _ of [1, 2]) handler(new Request("http://127.0.0.1/"));`;
  // A package manager's scripts put all that it has installed on NODE_PATH.
  const options = { cwd: folder, env: { ...process.env, NODE_PATH: "" } };
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--input-type=module", "-e", script],
    options,
  );
  expect(stdout.trim().split("\n")).toEqual(["served", "UNSUPPORTED", "served", "served"]);
});
