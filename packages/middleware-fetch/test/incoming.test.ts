import { randomUUID } from "node:crypto";
import { Agent, request as send } from "node:http";
import { json } from "node:stream/consumers";
import { createHey } from "@hey-pubsub/core";
import { chainHandler, chainMiddleware } from "@hey-pubsub/middleware-fetch";
import { describe, expect, onTestFinished, test } from "vitest";
import { record, serve } from "./fixtures.js";

const [chainId, parentId] = [randomUUID(), randomUUID()];
const baggage = (context: unknown) =>
  `other=1, hey.chain = ${chainId};p=1,hey.parent=${parentId},hey.context=${encodeURIComponent(JSON.stringify(context))}`;

/** Each gives the event that a request with this header publishes. */
const servers = {
  async chainMiddleware(hey, options, header: string, more = {}) {
    const chain = chainMiddleware(hey, options);
    const origin = await serve((request, response) =>
      chain(request, response, async () =>
        response.end(JSON.stringify(await hey.publish("seen", { a: "text" }))),
      ),
    );
    return (await fetch(`${origin}/path`, { headers: { baggage: header, ...more } })).json();
  },
  chainHandler(hey, options, header: string, more = {}) {
    const handler = chainHandler(hey, (_, name) => hey.publish(name, { a: "text" }), options);
    return handler(new Request("http://127.0.0.1/path", { headers: { baggage: header, ...more } }), "seen");
  },
};

describe.each(Object.entries(servers))("%s", (_, eventFor) => {
  test.each([true, (request) => request.url.endsWith("/path")])(
    "continues a trusted chain (%#)",
    async (trust) => {
      const options = { trust, context: () => ({ role: "guest", namespace: "api" }) };
      expect(await eventFor(createHey(), options, baggage({ user: 7, role: "admin" }))).toMatchObject({
        name: "api:seen",
        chainId,
        parentId,
        context: { user: 7, role: "guest" },
      });
    },
  );

  test.each([
    ["trust is not given", undefined, baggage({ user: 7 })],
    ["the test says no", () => false, baggage({ user: 7 })],
    ["the test gives a promise", async () => false, baggage({ user: 7 })],
    ["the chain is empty", true, `hey.chain=,hey.parent=${parentId}`],
    ["an escape is malformed", true, `hey.chain=${chainId},hey.context=%E0%A4%A`],
    ["the context is not JSON", true, `hey.chain=${chainId},hey.context={`],
    ["the context is a list", true, baggage([1])],
    ["the parent has control characters", true, `hey.chain=${chainId},hey.parent=a%1B`],
    ["the context is too deep", true, baggage({ a: JSON.parse("[".repeat(99) + "]".repeat(99)) })],
    ["the header is too large", true, baggage({ a: "x".repeat(8200) })],
  ])("starts a new chain when %s", async (_, trust, header) => {
    const event = await eventFor(createHey(), { trust }, header);
    expect(event.chainId).not.toBe(chainId);
    expect([event.parentId, event.context]).toEqual([undefined, {}]);
  });

  const own = { "hey-chain": "chain=txn-1,parent=p1,context=%7B%22user%22%3A1%7D" };

  test.each([true, false])("takes its own header, and nothing of baggage beside it (%#)", async (reads) => {
    const event = await eventFor(
      createHey(),
      { trust: true, baggage: reads },
      baggage({ role: "admin" }),
      own,
    );
    expect([event.chainId, event.parentId, event.context]).toEqual(["txn-1", "p1", { user: 1 }]);
  });

  test.each([
    ["its own header is not trusted", {}, own],
    ["its own header is malformed", { trust: true }, { "hey-chain": "chain=txn-1,context={" }],
    ["it is told not to read baggage", { trust: true, baggage: false }, {}],
  ])("takes neither header when %s", async (_, options, more) => {
    const event = await eventFor(createHey(), options, baggage({ role: "admin" }), more);
    expect([chainId, "txn-1"]).not.toContain(event.chainId);
    expect([event.parentId, event.context]).toEqual([undefined, {}]);
  });

  test.each([
    [`hey.chain=${chainId},hey.parent=${parentId}, hey.context=%7B%22a%22%3A1%7D`, parentId],
    [`hey.chain=${chainId},hey.parent=${parentId}, ${baggage({ a: 1 }).replace(parentId, "p0")}`, parentId],
    [`hey.chain=${chainId}, hey.chain=c0,hey.parent=p0,hey.context=%7B%22a%22%3A1%7D`, undefined],
    [`hey.chain=${chainId}, hey.parent=${parentId}`, parentId],
  ])("reads a caller's own baggage, and not what its tracing has added (%#)", async (header, parent) => {
    const event = await eventFor(createHey(), { trust: true }, header);
    expect([event.chainId, event.parentId, event.context]).toEqual([chainId, parent, {}]);
  });

  test("reads bytes that are not UTF-8 as U+FFFD", async () => {
    const header = `other=%FF,hey.chain=${chainId},hey.context=%7B%22name%22%3A%22Zo%EB%22%7D`;
    const event = await eventFor(createHey(), { trust: true }, header);
    expect([event.chainId, event.context]).toEqual([chainId, { name: "Zo\uFFFD" }]);
  });

  test("never takes a setting from the header", async () => {
    const header = baggage({ namespace: "admin", sanitize: "text", chainId: randomUUID() });
    const event = await eventFor(createHey(), { trust: true }, header);
    expect(event).toMatchObject({ name: "seen", data: { a: "text" }, chainId });
  });
});

test("a body that comes in chunks keeps its chain, and the next request on the socket gets another", async () => {
  const { hey } = await record();
  const chain = chainMiddleware(hey);
  let sendRest: () => void;
  const origin = await serve((request, response) =>
    chain(request, response, () => {
      const chains = [hey.current().chainId];
      request.once("data", () => sendRest());
      request.on("data", () => chains.push(hey.current()?.chainId));
      request.on("end", () => {
        chains.push(hey.current()?.chainId);
        response.end(JSON.stringify({ chains, port: request.socket.remotePort }));
      });
    }),
  );
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  onTestFinished(() => agent.destroy());
  const post = () =>
    new Promise((resolve) => {
      const request = send(origin, { method: "POST", agent }, (response) => resolve(json(response)));
      request.write("a");
      sendRest = () => request.end("b");
    });
  const [first, second] = [await post(), await post()];
  expect(second.port).toBe(first.port);
  for (const { chains } of [first, second]) expect(chains).toEqual(Array(4).fill(chains[0]));
  expect(second.chains[0]).not.toBe(first.chains[0]);
});

test("a request that passes the middleware twice stays on one chain", async () => {
  const hey = createHey();
  const [outer, inner] = [chainMiddleware(hey), chainMiddleware(hey, { context: () => ({ user: 7 }) })];
  const origin = await serve((request, response) =>
    outer(request, response, () => {
      const first = hey.current();
      inner(request, response, () => {
        request.resume().on("end", () => response.end(JSON.stringify([first, hey.current()])));
      });
    }),
  );
  const [first, last] = await (await fetch(origin, { method: "POST", body: "a" })).json();
  expect(last).toEqual({ chainId: first.chainId, context: { user: 7 } });
});

test("an untrusted chain is taken out of the headers that a gateway would pass on", async () => {
  const hey = createHey();
  const headers = { baggage: baggage({ role: "admin" }), "hey-chain": "chain=txn-1" };
  const [edge, inner] = [chainMiddleware(hey), chainMiddleware(hey, { trust: true })];
  const origin = await serve((request, response) =>
    edge(request, response, () => {
      const left = JSON.stringify([request.headers, request.headersDistinct, request.rawHeaders]);
      inner(request, response, () => response.end(JSON.stringify([left, hey.current().chainId])));
    }),
  );
  const [left, trusted] = await (await fetch(origin, { headers })).json();
  expect(left.match(/other=1|hey[.-]/g)).toEqual(Array(3).fill("other=1"));
  expect(trusted).toBe("txn-1");
  const handler = chainHandler(hey, (request) => [...request.headers]);
  expect(handler(new Request(origin, { headers }))).toEqual([["baggage", "other=1"]]);
});

test("wrong arguments are refused at once", () => {
  expect(() => chainMiddleware({ trust: true })).toThrow("must come from createHey()");
  expect(() => chainMiddleware(createHey(), { trust: "yes" })).toThrow("trust must be");
  expect(() => chainMiddleware(createHey(), { baggage: "no" })).toThrow("baggage must be");
  expect(() => chainMiddleware(createHey(), { context: {} })).toThrow("context must be");
  expect(() => chainHandler(createHey(), { trust: true })).toThrow("must be a function");
});
