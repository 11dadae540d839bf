import { wrapFetch } from "@hey-pubsub/middleware-fetch";
import { describe, expect, test } from "vitest";
import { clients, echo, patient, record, serve } from "./fixtures.js";
import { expectGone, HIDDEN } from "./stand-in.js";

const TOKEN = "Zq8Xv2Kp9Lm4Wn7R";

describe.each(clients)("what $client guesses", ({ fetchFor }) => {
  test("does not touch the handler's reply or its later events", async () => {
    const { hey, events } = await record();
    const [fetch, origin] = [fetchFor(hey, { bodies: patient }), await serve(echo)];
    await hey.subscribe("coupon.asked", async () => {
      await (await fetch(`${origin}/?code=SUMMER2026`)).text();
      await hey.publish("coupon.checked", { coupon: "SUMMER2026" });
      return "SUMMER2026";
    });
    expect(JSON.stringify(await hey.gather("coupon.asked", {}, { limit: 2 }))).toContain("SUMMER2026");
    await hey.flush();
    const named = (name: string) => events.find((event) => event.name === name);
    expect(named("coupon.checked").data).toEqual({ coupon: "SUMMER2026" });
    expectGone([named("request").data, named("response").data], "SUMMER2026");
  });

  test("does not touch the context, in its events or in what is sent on", async () => {
    const { hey, heard } = await record();
    let sent: string;
    const origin = await serve((request, response) => {
      sent = JSON.stringify(request.headers);
      response.end("admin is a weak password");
    });
    const fetch = fetchFor(hey, { bodies: patient, propagateTo: [origin] });
    await hey.context({ role: "admin" }, () =>
      fetch(origin, { method: "POST", body: '{"password":"admin"}' }),
    );
    const events = await heard(2);
    expect(events.map(({ context }) => context)).toEqual([{ role: "admin" }, { role: "admin" }]);
    expect(events[1].data.body).toBe(`${HIDDEN} is a weak password`);
    expect(sent).not.toContain("REDACTED");
  });
});

test("what the inner fetch publishes is not changed by the guesses around it", async () => {
  const { hey, heard } = await record();
  const fetch = () => hey.publish("cache.missed", { coupon: "SUMMER2026" }).then(() => new Response());
  await wrapFetch(hey, { fetch })("https://api.example/?code=SUMMER2026");
  expect((await heard(3))[1].data).toEqual({ coupon: "SUMMER2026" });
});

test("a call's error stays clean after hundreds of calls, and so does the handler's own secret", async () => {
  const { hey, errors } = await record();
  const answering = wrapFetch(hey, { fetch: async () => new Response() });
  const failing = wrapFetch(hey, { fetch: (url) => Promise.reject(new Error(`No route to ${url}`)) });
  await hey.subscribe("job", async () => {
    for (let call = 0; call < 300; call++) await answering(`https://api.example/?token=abcdefgh${call}`);
    const cause = await failing(`https://api.example/?token=${TOKEN}`).catch((error) => error);
    expect(cause.message).toContain(TOKEN);
    hey.context({ sanitize: "plumtrombone" }, () => {
      throw new Error("Declined plumtrombone", { cause });
    });
  });
  await hey.publish("job");
  await expect.poll(() => errors).toHaveLength(1);
  expect(errors[0].cause).toMatchObject({
    message: `Declined ${HIDDEN}`,
    cause: { message: `No route to https://api.example/?token=${HIDDEN}` },
  });
});

describe("an error that a handler makes from a call", () => {
  const failureOf = async (work) => {
    const { hey, errors, events } = await record();
    const origin = await serve((request, response) => response.writeHead(401).end(`No ${request.url}`));
    const call = () => wrapFetch(hey)(`${origin}/?key=${TOKEN}&code=SUMMER2026`);
    await hey.subscribe("job", () => hey.measure("work", {}, () => work(call)));
    const [reply] = await hey.gather("job", {}, { limit: 2 }).then((all) => all.filter((one) => one.error));
    await hey.flush();
    return [reply.error, errors[0].cause, events.find(({ name }) => name === "work").error];
  };

  test.each([
    ["the URL", async (call) => (await call()).url],
    ["the body", async (call) => (await call()).text()],
  ])("hides a token that it quotes from %s, and keeps a word", async (_, quote) => {
    const shown = await failureOf(async (call) => {
      throw new Error(await quote(call));
    });
    for (const { message } of shown) expect(message).toContain(`?key=${HIDDEN}&code=SUMMER2026`);
  });

  test("hides the token while the call is still under way", async () => {
    const shown = await failureOf((call) => {
      call().catch(() => {});
      throw new Error(`Gave up on ${TOKEN}`);
    });
    for (const { message } of shown) expect(message).toBe(`Gave up on ${HIDDEN}`);
  });
});

test("a handler can reply with a token that one of its calls used", async () => {
  const { hey } = await record();
  const fetch = wrapFetch(hey, { fetch: async () => new Response() });
  await hey.subscribe("job", () => fetch(`https://api.example/?key=${TOKEN}`).then(() => TOKEN));
  expect((await hey.gather("job", {}, { limit: 2 })).map(({ value }) => value)).toContain(TOKEN);
});

test.each([
  ["text", (body) => body],
  ["bytes", (body) => Buffer.from(body)],
])("a password far past the cap of a request in %s is hidden in the answer", async (_, given) => {
  const { hey, heard } = await record();
  const answer = async () => new Response("plumtrombone is too weak");
  const body = JSON.stringify({
    notes: "lorem ipsum ".repeat(20_000),
    user: { newPassword: "plumtrombone" },
  });
  const init = { method: "POST", headers: { "content-type": "application/json" }, body: given(body) };
  await wrapFetch(hey, { bodies: true, fetch: answer })("https://api.example/", init);
  expect((await heard(2))[1].data.body).toBe(`${HIDDEN} is too weak`);
});

test("the answer to a long request with too many mentions of passwords is withheld", async () => {
  const { hey, heard } = await record();
  const answer = async () => new Response("plumtrombone is too weak");
  const body = `${`password ${"x ".repeat(50)}`.repeat(1001)}\npassword=plumtrombone`;
  await wrapFetch(hey, { bodies: true, fetch: answer })("https://api.example/", { method: "POST", body });
  const { data } = (await heard(2))[1];
  expect([data.body, data.truncated]).toEqual([undefined, true]);
});

test("a handler's own error loses a posted password that is no ordinary word", async () => {
  const { hey, errors } = await record();
  const fetch = wrapFetch(hey, { bodies: true, fetch: async () => new Response("Not Tr0ub4dor&3") });
  await hey.subscribe("job", async () => {
    const response = await fetch("https://api.example/", {
      method: "POST",
      body: '{"password":"Tr0ub4dor&3"}',
    });
    throw new Error(await response.text());
  });
  await hey.publish("job");
  await expect.poll(() => errors[0]?.cause.message).toBe(`Not ${HIDDEN}`);
});

test.each([
  ["statuspage_token", HIDDEN],
  ["appsyncToken", HIDDEN],
  ["next_page_token", TOKEN],
  ["nextpagetoken", TOKEN],
  ["nextSyncToken", TOKEN],
])("the parameter %s is a paging token only by a whole word", async (name, shown) => {
  const { hey, heard } = await record();
  await wrapFetch(hey, { fetch: async () => new Response() })(`https://api.example/?${name}=${TOKEN}`);
  expect((await heard(2))[0].data.url).toBe(`https://api.example/?${name}=${shown}`);
});
