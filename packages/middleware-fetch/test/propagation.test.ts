import { chainMiddleware, eventsInterceptor, wrapFetch } from "@hey-pubsub/middleware-fetch";
import * as undici from "undici";
import { describe, expect, test } from "vitest";
import { agentWith, clients, echo, record, serve } from "./fixtures.js";

const baggageOf = async (response) => (await (await response).json()).headers.baggage;
const chainOf = async (response) => (await (await response).json()).headers["hey-chain"];
const redirectTo = (location) => serve((_, response) => response.writeHead(307, { location }).end());

describe.each(clients)("$client", ({ fetchFor }) => {
  test("carries the chain, the parent and the sanitized context to another service", async () => {
    const { hey, heard } = await record();
    const billing = await record();
    const chain = chainMiddleware(billing.hey, { trust: true });
    const origin = await serve((request, response) =>
      chain(request, response, () => billing.hey.publish("charged").then(() => response.end())),
    );
    const context = { user: { name: "Zoë, 🙂; 100%", id: 7 }, note: "pin 9271" };
    await hey.context({ ...context, sanitize: "9271" }, () =>
      fetchFor(hey, { propagateTo: [origin] })(origin),
    );
    const [request] = await heard(2);
    expect((await billing.heard(1))[0]).toMatchObject({
      chainId: request.chainId,
      parentId: request.id,
      context: { ...context, note: "pin [REDACTED]" },
    });
  });

  test("sends nothing to other origins, or by default", async () => {
    const { hey } = await record();
    const [inside, outside] = [await serve(echo), await serve(echo)];
    const fetch = fetchFor(hey, { propagateTo: [inside] });
    expect(await baggageOf(fetch(inside))).toContain("hey.chain=");
    expect(await baggageOf(fetch(outside))).toBeUndefined();
    expect(await baggageOf(fetchFor(hey)(inside))).toBeUndefined();
  });

  test("keeps the caller's members, and replaces stale ones of its own", async () => {
    const { hey, heard } = await record();
    const origin = await serve(echo);
    const headers = new Headers({ baggage: "a=1;p, hey.context=old, b=2" });
    const sent = await baggageOf(fetchFor(hey, { propagateTo: [origin] })(origin, { headers }));
    const [{ chainId, id }] = await heard(2);
    expect(sent).toBe(`a=1;p,b=2,hey.chain=${chainId},hey.parent=${id}`);
    expect(headers.get("baggage")).toBe("a=1;p, hey.context=old, b=2");
  });

  test("sends the chain without a context that does not fit", async () => {
    const { hey } = await record();
    const origin = await serve(echo);
    const fetch = fetchFor(hey, { propagateTo: [origin] });
    const sent = (size) => hey.context({ a: "x".repeat(size) }, () => chainOf(fetch(origin)));
    const room = 8192 - (await sent(0)).length;
    expect(await sent(room)).toHaveLength(8192);
    expect(await sent(room + 1)).toMatch(/^chain=[\w-]+,parent=[\w-]+$/);
  });

  test("sends the chain of an ignored call too", async () => {
    const { hey } = await record();
    const origin = await serve(echo);
    const fetch = fetchFor(hey, { propagateTo: [origin], ignore: origin });
    await hey.context({}, async () =>
      expect(await baggageOf(fetch(origin))).toBe(`hey.chain=${hey.current().chainId}`),
    );
  });

  test("puts the context in its own header, and never in baggage", async () => {
    const { hey, heard } = await record();
    const origin = await serve(echo);
    const response = await hey.context({ user: 7 }, () => fetchFor(hey, { propagateTo: [origin] })(origin));
    const [{ chainId, id }] = await heard(2);
    expect((await response.json()).headers).toMatchObject({
      "hey-chain": `chain=${chainId},parent=${id},context=%7B%22user%22%3A7%7D`,
      baggage: `hey.chain=${chainId},hey.parent=${id}`,
    });
  });

  test("sends the context as the user's rules leave it, whatever in the call looks like a credential", async () => {
    const { hey } = await record({ sanitize: "of-the-instance" });
    const origin = await serve(echo);
    const options = { bodies: true, propagateTo: [origin], sanitize: "of-the-option" };
    const fetch = fetchFor(hey, options);
    const context = { role: "administrator", hidden: ["of-the-instance", "of-the-scope", "of-the-option"] };
    const init = { method: "POST", body: JSON.stringify({ password: "administrator" }) };
    for (const client of [fetch, wrapFetch(hey, { ...options, fetch })]) {
      const sent = await hey.context({ ...context, sanitize: "of-the-scope" }, () =>
        chainOf(client(origin, init)),
      );
      expect(JSON.parse(decodeURIComponent(sent.split("context=")[1]))).toEqual({
        role: "administrator",
        hidden: Array(3).fill("[REDACTED]"),
      });
    }
  });

  test("carries a chain whose id is not a UUID", async () => {
    const { hey } = await record();
    const chain = chainMiddleware(hey, { trust: true });
    const origin = await serve((request, response) =>
      chain(request, response, () => response.end(JSON.stringify(hey.current()))),
    );
    const place = { chainId: "txn-abc, 123/é", parentId: "order #7", context: { user: 7 } };
    const fetch = fetchFor(hey, { propagateTo: [origin], ignore: origin });
    expect(await (await hey.resume(place, () => fetch(origin))).json()).toEqual(place);
  });

  test.each([{}, { ignore: "http" }])(
    "drops a chain that was copied from another request (%#)",
    async (options) => {
      const { hey } = await record();
      const headers = {
        "Hey-Chain": "chain=a,context=%7B%7D",
        baggage: "a=1,hey.chain=a,hey.context=%7B%7D",
      };
      const sent = (await (await fetchFor(hey, options)(await serve(echo), { headers })).json()).headers;
      expect([sent["hey-chain"], sent.baggage]).toEqual([undefined, "a=1"]);
    },
  );

  test("follows a redirect with the context only as far as propagateTo reaches", async () => {
    const { hey } = await record();
    const [inside, outside] = [await serve(echo), await serve(echo)];
    const [toInside, toOutside] = [await redirectTo(inside), await redirectTo(outside)];
    const fetch = fetchFor(hey, { propagateTo: [inside, toInside, toOutside] });
    await hey.context({ user: 7 }, async () => {
      expect(await chainOf(fetch(toInside))).toContain("context=");
      expect(await chainOf(fetch(toOutside))).toBeUndefined();
      expect(await baggageOf(fetch(toOutside))).toBeUndefined();
      const request = new Request(toOutside, { method: "POST", body: "a", headers: { Baggage: "mine=1" } });
      expect(await baggageOf(fetch(request))).toBe("mine=1");
    });
  });
});

test("no layering of clients lets a redirect carry the context outside", async () => {
  const { hey } = await record();
  const origin = await redirectTo(await serve(echo));
  const options = { propagateTo: [origin] };
  const redirect = undici.interceptors.redirect({ maxRedirections: 1 });
  const twice = wrapFetch(hey, { ...options, fetch: wrapFetch(hey, options) });
  const through = async (...interceptors) =>
    (await undici.request(origin, { dispatcher: agentWith(...interceptors) })).body;
  const responses = hey.context({ user: 7 }, () => [
    twice(origin),
    twice(origin, { headers: { Baggage: "" }, dispatcher: agentWith(eventsInterceptor(hey, options)) }),
    wrapFetch(hey, { ...options, fetch: undici.fetch })(origin),
    through(redirect, eventsInterceptor(hey, options)),
    through(eventsInterceptor(hey, options), redirect),
  ]);
  const sent = await Promise.all(responses.map(async (response) => (await (await response).json()).headers));
  expect(sent.map(({ baggage }) => baggage)).toEqual([undefined, "", undefined, undefined, undefined]);
  expect(sent.filter((headers) => "hey-chain" in headers)).toEqual([]);
});

test("a redirect loses the chain though a layer below has added to the baggage", async () => {
  const { hey } = await record();
  const origin = await redirectTo(await serve(echo));
  const tracing = (input, init) =>
    fetch(input, { ...init, headers: [...init.headers, ["baggage", "trace=1"]] });
  const response = await wrapFetch(hey, { propagateTo: [origin], fetch: tracing })(origin);
  const { headers } = await response.json();
  expect([headers["hey-chain"], headers.baggage]).toEqual([undefined, "trace=1"]);
});

test("two clients that send the same chain each keep to their own origins", async () => {
  const { hey } = await record();
  const other = await serve(echo);
  const origin = await redirectTo(other);
  const [wide, narrow] = [[origin, other], [origin]].map((propagateTo) =>
    wrapFetch(hey, { propagateTo, ignore: "http" }),
  );
  const [, sent] = await hey.context({ user: 7 }, () =>
    Promise.all([wide(origin), narrow(origin)].map(chainOf)),
  );
  expect(sent).toBeUndefined();
});

test("onError is told of a redirect out of propagateTo that a fetch without undici has followed", async () => {
  const { hey, errors } = await record();
  const origin = await redirectTo(await serve(echo));
  await wrapFetch(hey, { propagateTo: [origin] })(origin);
  expect(errors).toEqual([]);
  const fetch = async () => ({ status: 200, redirected: true, url: "http://127.0.0.1:1/" });
  await wrapFetch(hey, { propagateTo: [origin], fetch })(origin);
  expect(errors).toMatchObject([
    { code: "UNSUPPORTED", message: expect.stringContaining('redirect: "manual"') },
  ]);
});

class Post {
  method = "POST";
  #body = "hi";
  get body() {
    return this.#body;
  }
}

test.each([
  ["an instance of a class", () => new Post()],
  ["inherited", () => Object.create({ method: "POST", body: "hi" })],
  ["without a prototype", () => Object.assign(Object.create(null), { method: "POST", body: "hi" })],
  ["a Request", (origin) => new Request(origin, { method: "POST", body: "hi" })],
])("an init that is %s holds for a fetch that spreads it", async (_, initFor) => {
  const { hey } = await record();
  const origin = await serve(echo);
  const options = { propagateTo: [origin] };
  for (const inner of [(input, init) => fetch(input, { ...init }), wrapFetch(hey, options)]) {
    const response = await wrapFetch(hey, { ...options, fetch: inner })(origin, initFor(origin));
    expect(await response.json()).toMatchObject({ method: "POST", body: "hi" });
  }
});
