import { execFile } from "node:child_process";
import { Readable } from "node:stream";
import { promisify } from "node:util";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { eventsInterceptor } from "@hey-pubsub/middleware-fetch";
import * as undici from "undici";
import * as undici6 from "undici6";
import { expect, onTestFinished, test } from "vitest";
import { agentWith, echo, patient, record, serve, serveBody } from "./fixtures.js";

test("undici.request, undici.fetch and the global fetch are all reported", async () => {
  const { hey, heard } = await record();
  const origin = await serve(echo);
  const before = undici.getGlobalDispatcher();
  onTestFinished(() => undici.setGlobalDispatcher(before));
  undici.setGlobalDispatcher(agentWith(eventsInterceptor(hey, { bodies: patient })));
  const init = { method: "POST", headers: { "content-type": "application/json" }, body: '{"token":"a"}' };
  await (await undici.request(origin, { ...init, query: { a: "1 2" } })).body.json();
  await (await undici.fetch(`${origin}/?a=1%202`, init)).json();
  await (await fetch(`${origin}/?a=1%202`, init)).json();
  for (const { name, data } of await heard(6)) {
    const body = name === "request" ? { token: "[REDACTED]" } : { body: '{"token":"[REDACTED]"}' };
    expect(data).toMatchObject({ method: "POST", url: `${origin}/?a=1%202`, body });
  }
});

test.each([
  ["a flat array", () => ["a", "1", "a", "2", "baggage", "mine=1"]],
  ["an object", () => ({ a: ["1", "2"], Baggage: "mine=1" })],
  ["an iterator", () => new Map([["a", ["1", "2"]]]).set("baggage", "mine=1").entries()],
])("headers given as %s, and a streamed body, arrive beside the chain", async (_, headers) => {
  const { hey } = await record();
  const origin = await serve(echo);
  const dispatcher = agentWith(eventsInterceptor(hey, { bodies: true, propagateTo: [origin] }));
  const options = { dispatcher, method: "PUT", headers: headers(), body: Readable.from(["x", "y"]) };
  expect(await (await undici.request(origin, options)).body.json()).toMatchObject({
    headers: { a: "1, 2", baggage: expect.stringMatching(/^mine=1,hey\.chain=/) },
    body: "xy",
  });
});

const json = '{"password":"opensesame","a":1}';
const parsed = { password: "[REDACTED]", a: 1 };

test.each([
  ["gzip", gzipSync(json), parsed],
  ["deflate", deflateSync(json), parsed],
  ["br", brotliCompressSync(json), parsed],
  ["gzip", Buffer.from("not gzip"), { type: "application/json", size: 8 }],
  ["compress", Buffer.from("unknown"), { type: "application/json", size: 7 }],
])("a body in %s is decoded or left out (%#)", async (encoding, bytes, body) => {
  const { hey, heard } = await record();
  const origin = await serveBody("application/json", bytes, { "content-encoding": encoding });
  const dispatcher = agentWith(eventsInterceptor(hey, { bodies: patient }));
  expect(Buffer.from(await (await undici.request(origin, { dispatcher })).body.arrayBuffer())).toEqual(bytes);
  expect((await heard(2))[1].data.body).toEqual(body);
});

test("a small body that unfolds into a huge one is cut at the cap", async () => {
  const { hey, heard } = await record();
  const origin = await serveBody("text/plain", gzipSync(Buffer.alloc(2e7, "a")), {
    "content-encoding": "gzip",
  });
  const dispatcher = agentWith(eventsInterceptor(hey, { bodies: patient }));
  await (await undici.request(origin, { dispatcher })).body.dump();
  expect((await heard(2))[1].data).toMatchObject({ body: "a".repeat(65_536), truncated: true });
});

test("early hints are not the response, and an upgrade is", async () => {
  const { hey, heard } = await record();
  const origin = await serve((request, response) => {
    if (!request.headers.upgrade)
      return response.writeEarlyHints({ link: "</a>; rel=preload" }, () => response.end());
    response.writeHead(101, { connection: "upgrade", upgrade: "test" }).end();
  });
  const dispatcher = agentWith(eventsInterceptor(hey));
  await (await undici.request(origin, { dispatcher })).body.dump();
  (await undici.upgrade(origin, { dispatcher, protocol: "test" })).socket.destroy();
  expect((await heard(4)).map(({ data }) => data.status)).toEqual([undefined, 200, undefined, 101]);
});

test("each hop of a redirect stays on its caller's chain, on a socket that another chain opened", async () => {
  const { hey, heard } = await record();
  const origin = await serve((request, response) =>
    response.writeHead(request.url === "/" ? 302 : 200, { location: "/next" }).end(),
  );
  const agent = new undici.Agent({ connections: 1 });
  onTestFinished(() => agent.destroy());
  const dispatcher = agent.compose(
    eventsInterceptor(hey),
    undici.interceptors.redirect({ maxRedirections: 1 }),
  );
  for (const user of [1, 2]) {
    await hey.context({ user }, async () => (await undici.request(origin, { dispatcher })).body.dump());
  }
  expect((await heard(8)).map(({ context }) => context.user)).toEqual([1, 1, 1, 1, 2, 2, 2, 2]);
});

test("a dispatcher of undici 6 fails the call with an error that names the cure", async () => {
  const { hey } = await record();
  const origin = await serve(echo);
  const agent = new undici6.Agent();
  onTestFinished(() => agent.destroy());
  const dispatcher = agent.compose(eventsInterceptor(hey));
  const refusal = { code: "UNSUPPORTED", message: expect.stringContaining("Install undici@7") };
  await expect(undici6.request(origin, { dispatcher })).rejects.toMatchObject(refusal);
  await expect(undici6.fetch(origin, { dispatcher })).rejects.toMatchObject({ cause: refusal });
});

test("importing the package does not load undici", async () => {
  const script = `
    import { createRequire } from "node:module";
    const isLoaded = () => Object.keys(createRequire(process.cwd() + "/").cache).some((file) => file.includes("undici"));
    await import("@hey-pubsub/middleware-fetch");
    const before = isLoaded();
    await import("undici");
    console.log(JSON.stringify([before, isLoaded()]));`;
  const options = { cwd: import.meta.dirname };
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--input-type=module", "-e", script],
    options,
  );
  expect(JSON.parse(stdout)).toEqual([false, true]);
});
