import { createHey, memory } from "@hey-pubsub/core";
import { eventsInterceptor, wrapFetch } from "@hey-pubsub/middleware-fetch";
import { describe, expect, test } from "vitest";
import { agentWith, clients, echo, patient, record, serve, serveBody } from "./fixtures.js";

describe.each(clients)("$client", ({ fetchFor }) => {
  test("publishes a request and its response on the scope's chain, under its namespaces", async () => {
    const { hey, heard } = await record({ namespace: "shop" });
    const origin = await serve((_, response) => response.writeHead(503, { "X-Reason": "busy" }).end("later"));
    const chainId = await hey.context({ namespace: "billing", user: 7 }, async () => {
      await fetchFor(hey)(`${origin}/a?b=1`, { method: "post", headers: { "X-Trace": "t" }, body: "hi" });
      return hey.current().chainId;
    });
    const [request, response] = await heard(2);
    const target = { method: "POST", url: `${origin}/a?b=1` };
    expect(request).toMatchObject({ name: "shop:billing:request", chainId, context: { user: 7 } });
    expect(request.data).toEqual({ ...target, headers: expect.objectContaining({ "x-trace": "t" }) });
    expect(response).toMatchObject({ name: "shop:billing:response", chainId, parentId: request.id });
    expect(response.data).toEqual({
      ...target,
      status: 503,
      headers: expect.objectContaining({ "x-reason": "busy" }),
    });
    expect(response.context).toEqual({ user: 7 });
    expect(response.duration).toBeGreaterThan(0);
  });

  test("gives each call outside a scope a chain of its own", async () => {
    const { hey, heard } = await record();
    const [fetch, origin] = [fetchFor(hey), await serve(echo)];
    await (await fetch(origin)).text();
    await (await fetch(origin)).text();
    const [a, b, c, d] = (await heard(4)).map((event) => event.chainId);
    expect([b, d]).toEqual([a, c]);
    expect(a).not.toBe(c);
  });

  test("publishes request.failed when no response comes", async () => {
    const { hey, heard } = await record();
    const origin = await serve((request) => request.socket.destroy());
    await expect(fetchFor(hey)(origin)).rejects.toThrow("fetch failed");
    const [request, failed] = await heard(2);
    expect(failed).toMatchObject({ name: "request.failed", parentId: request.id, data: { method: "GET" } });
    expect(JSON.stringify(failed.error)).toContain("UND_ERR_SOCKET");
    expect(failed.duration).toBeGreaterThan(0);
  });

  test("publishes nothing for ignored calls", async () => {
    const { hey, heard } = await record();
    const origin = await serve(echo);
    const fetch = fetchFor(hey, {
      ignore: [`${origin}/health`, /metrics/g, ({ method }) => method === "HEAD"],
    });
    for (const path of ["/health/live", "/metrics", "/metrics", "/orders"]) await fetch(origin + path);
    await fetch(origin, { method: "HEAD" });
    expect((await heard(2)).map(({ data }) => data.url)).toEqual([`${origin}/orders`, `${origin}/orders`]);
  });

  test("does not loop when a subscriber elsewhere ships HTTP events over HTTP", async () => {
    const adapter = memory();
    const { hey, heard } = await record({ adapter });
    const { hey: shipper } = await record({ adapter });
    const [ship, origin] = [fetchFor(shipper), await serve(echo)];
    let shipped = 0;
    await shipper.subscribe("**", async () => {
      await (await ship(origin)).text();
      shipped++;
    });
    await fetchFor(hey)(origin);
    await expect.poll(() => shipped).toBe(2);
    await heard(2);
  });

  test("reports a call made by the handler of any other event, as its child", async () => {
    const { hey, heard } = await record();
    const [fetch, origin] = [fetchFor(hey), await serve(echo)];
    await hey.subscribe("refund:request", () => fetch(origin));
    const cause = await hey.publish("refund:request");
    expect((await heard(3))[1]).toMatchObject({ name: "request", parentId: cause.id });
  });

  test("keeps a call's events when a hold around it is rolled back", async () => {
    const { hey, heard } = await record();
    const origin = await serve(echo);
    const work = hey.hold(async () => {
      await fetchFor(hey)(origin);
      throw new Error("rolled back");
    });
    await expect(work).rejects.toThrow("rolled back");
    await heard(2);
  });

  test("is not held up by a bus that never answers, nor failed by one that is closed", async () => {
    const origin = await serveBody("text/plain", "fine");
    const errors = [];
    const plugins = [{ publish: () => new Promise(() => {}) }];
    const stuck = createHey({ plugins, onError() {} });
    const closed = createHey({ onError: (error) => errors.push(error.code) });
    await closed.close();
    for (const hey of [stuck, closed]) {
      const fetch = fetchFor(hey, { bodies: true, propagateTo: [origin] });
      expect(await (await fetch(origin)).text()).toBe("fine");
    }
    expect(errors).toContain("CLOSED");
    await stuck.close({ timeout: 1 });
  });

  test("links the two events when a schema is asynchronous", async () => {
    const schemas = { request: { "~standard": { validate: async () => ({}) } } };
    const { hey, heard } = await record({ schemas });
    await fetchFor(hey)(await serve(echo));
    const [request, response] = await heard(2);
    expect(response).toMatchObject({ chainId: request.chainId, parentId: request.id });
  });

  test.each([
    ["is over the instance's limit", { limits: { maxEventBytes: 2000 } }],
    [
      "follows an asynchronous schema",
      { schemas: { request: { "~standard": { validate: async () => ({}) } } } },
    ],
  ])("lets close wait for a response that %s", async (_, options) => {
    const { hey, events } = await record(options);
    let finish: () => void;
    const origin = await serve((_, response) => {
      response.write("x".repeat(3000));
      finish = () => response.end();
    });
    await fetchFor(hey, { bodies: patient })(origin);
    const closed = hey.close();
    finish();
    await closed;
    expect(events).toMatchObject([{ name: "request" }, { name: "response", parentId: events[0].id }]);
  });

  test("hides no more in a body whose names alone are over the instance's limit", async () => {
    const { hey, heard } = await record({ limits: { maxEventBytes: 2000 }, sanitize: { keys: ["vault"] } });
    const vault = Object.fromEntries(Array.from({ length: 400 }, (_, index) => [`entry${index}`, 0]));
    const init = { method: "POST", body: JSON.stringify({ id: 7, vault }) };
    await fetchFor(hey, { bodies: patient })(await serveBody("application/json", '{"id":7}'), init);
    expect((await heard(2)).map(({ data }) => data.body)).toEqual([
      { id: 7, vault: "[REDACTED]" },
      { id: 7 },
    ]);
  });

  test("publishes both events without their bodies when those are over the instance's limit", async () => {
    const { hey, heard, errors } = await record({ limits: { maxEventBytes: 4000 } });
    await fetchFor(hey, { bodies: patient })(await serve(echo), { method: "POST", body: "x".repeat(5000) });
    const [request, response] = await heard(2);
    expect([request.data.truncated, response.data.truncated]).toEqual([true, true]);
    expect(response.parentId).toBe(request.id);
    expect(errors[0].code).toBe("LIMIT_EXCEEDED");
  });
});

test.each([
  ["publishes", (hey) => hey.publish("trouble")],
  ["makes a call", (hey, origin) => wrapFetch(hey)(`${origin}/trouble`)],
])("an onError that %s is not taken for the event that was refused", async (_, react) => {
  const reactions = [];
  const origin = await serve(echo);
  const { hey, events } = await record({
    limits: { maxEventBytes: 4000 },
    onError: () => reactions.push(react(hey, origin)),
  });
  await wrapFetch(hey, { bodies: patient })(origin, { method: "POST", body: "x".repeat(5000) });
  const own = () => events.filter(({ data }) => data.method === "POST");
  await expect.poll(own).toHaveLength(2);
  expect(own()).toMatchObject([{ name: "request" }, { name: "response", parentId: own()[0].id }]);
  await Promise.all(reactions);
});

test("layers of wrappers and interceptors report a call once, redirects included", async () => {
  const { hey, heard } = await record();
  const target = await serve(echo);
  const origin = await serve((_, response) => response.writeHead(302, { location: target }).end());
  const inner = wrapFetch(hey);
  const fetch = wrapFetch(hey, { fetch: async (input, init) => inner(await input, init) });
  const dispatcher = agentWith(eventsInterceptor(hey), eventsInterceptor(hey));
  await Promise.all([fetch(origin, { dispatcher }), fetch(origin, { dispatcher })]);
  await globalThis.fetch(target, { dispatcher });
  expect((await heard(6)).filter(({ name }) => name === "request")).toHaveLength(3);
});

test("a different call made between two wrappers is still reported", async () => {
  const { hey, heard } = await record();
  const [inner, origin] = [wrapFetch(hey), await serve(echo)];
  const withLogin = (input, init) => inner(`${origin}/login`).then(() => inner(input, init));
  await wrapFetch(hey, { fetch: withLogin })(`${origin}/orders`);
  const paths = (await heard(4)).map(({ data }) => new URL(data.url).pathname);
  expect(paths).toEqual(["/orders", "/login", "/login", "/orders"]);
});

test("an ignore test that throws is reported without its message, and the call goes ahead", async () => {
  const errors = [];
  const hey = createHey({ onError: (error) => errors.push(error) });
  const ignore = ({ url }) => {
    throw new Error(url);
  };
  expect((await wrapFetch(hey, { ignore })(`${await serve(echo)}/?token=hunter2`)).status).toBe(200);
  expect(errors.map(({ code }) => code)).toEqual(["CALLBACK_FAILED"]);
  expect(errors[0].stack).not.toContain("hunter2");
});

test.each([
  [{ body: true }, /no "body"/],
  [{ bodies: "yes" }, /bodies must be an object/],
  [{ bodies: { maxBytes: -1 } }, /maxBytes/],
  [{ bodies: { timeout: Number.POSITIVE_INFINITY } }, /timeout/],
  [{ propagateTo: "https://a.example" }, /array of origins/],
  [{ propagateTo: ["billing:8080"] }, /propagateTo\[0\]/],
  [{ propagateTo: ["https://a.example/api"] }, /no path/],
  [{ propagateTo: ["https://*.example"] }, /wildcard/],
  [{ ignore: 5 }, /ignore/],
  [{ reveal: "cookie" }, /reveal/],
  [{ sanitize: { key: ["a"] } }, /sanitize/],
  [{ fetch: 5 }, /fetch must/],
])("the options %j are refused at once", (options, message) => {
  const refusal = { code: "INVALID_OPTION", message: expect.stringMatching(message) };
  expect(() => wrapFetch(createHey(), options)).toThrow(expect.objectContaining(refusal));
});
