import { commonSecretKeys, memory } from "@hey-pubsub/core";
import { wrapFetch } from "@hey-pubsub/middleware-fetch";
import fc from "fast-check";
import { expect, test } from "vitest";
import { printed, watched } from "./fixtures/exits.js";

const EXITS = ["event", "wire", "storage", "deadLetter", "onError", "reply", "span", "header"];
const ORIGIN = "http://billing.invalid";
/** Each secret begins and ends in these, which stand nowhere else, so any piece that is left can be found. */
const TRACE = /QQ7QQ7|WW7WW7/;

const noise = fc.string({ unit: fc.constantFrom(..."abz09 %+\\\"'/&=?#é😀$"), maxLength: 6 });
const encodings = fc.constantFrom(encodeURIComponent, JSON.stringify, (q) => `${new URLSearchParams({ q })}`);
const places = fc.constantFrom(
  (inner) => [1, inner],
  (inner) => ({ inner }),
  (inner) => new Set([inner]),
  (inner) => new Map([["key", inner]]),
  (inner) => (typeof inner === "string" ? { [inner]: 1 } : inner),
  (inner) => new Error("failed", { cause: inner }),
  (inner) => Object.assign(new Error("failed", { cause: inner }), { inner }),
  (inner) => ({ toJSON: () => [inner] }),
);
const wrappings = fc.constantFrom(
  (cause) => new Error(`failed: ${cause.message ?? cause}`, { cause }),
  (error) => new AggregateError([new Error("other"), error], error.message ?? error),
  (error) => new Error(`rewritten: ${error.message ?? error}`),
  (error) => error.message ?? error,
);
const cases = fc.record({
  secret: noise.map((middle) => `QQ7QQ7${middle}WW7WW7`),
  around: fc.tuple(noise, noise),
  layers: fc.array(encodings, { maxLength: 4 }),
  path: fc.array(places, { maxLength: 3 }),
  wraps: fc.array(wrappings, { maxLength: 3 }),
  key: fc.constantFrom(...commonSecretKeys),
  isLasting: fc.boolean(),
  siblings: fc.constantFrom(0, 2, 300),
});

/** The memory adapter, made to encode its frames and to show them. */
function tapped(frames) {
  const adapter = memory();
  const connect = (...parameters) => {
    const connection = adapter.connect(...parameters);
    const send = (batch) => {
      frames.push(...batch.frames.map(({ text }) => text));
      return connection.send(batch);
    };
    return new Proxy(connection, { get: (_, key) => (key === "send" ? send : connection[key]) });
  };
  return { name: "tapped", capabilities: adapter.capabilities, connect };
}

/** Runs a handler that lets the secret out in every way, and gives the exits at which it shows. */
async function leaksOf({ secret, around, layers, path, wraps, key, isLasting, siblings }, hasRules) {
  const text = around.join(layers.reduce((inner, encode) => encode(inner), secret));
  const payload = { planted: path.reduce((inner, place) => place(inner), text), [key]: "QQ7QQ7 by its key" };
  const [lasting, scoped] = hasRules ? [isLasting ? secret : undefined, isLasting ? undefined : secret] : [];
  const [wire, header, event] = [[], [], []];
  const sanitize = { values: [lasting], keys: hasRules ? commonSecretKeys : [] };
  const { hey, errors, spans } = watched({ adapter: tapped(wire), sanitize, retain: { maxEvents: 100 } });
  const fetch = wrapFetch(hey, {
    propagateTo: [ORIGIN],
    fetch: async (input, init) => header.push(...new Request(input, init).headers) && new Response(),
  });

  const work = async (willFail) => {
    event.push(await hey.publish("noted", payload, { tags: [text], error: payload }));
    await fetch(ORIGIN);
    if (willFail) throw new Error(text, { cause: payload });
    return payload;
  };
  const openSiblings = (side) => {
    for (let index = 0; index < siblings; index++) hey.context({ sanitize: `${side} ${index}` }, () => {});
  };
  const handler = (willFail) => async () => {
    openSiblings("before");
    const working = hey.context({ sanitize: scoped, payload }, () => work(willFail));
    openSiblings("after");
    return working.catch((error) => Promise.reject(wraps.reduce((inner, wrap) => wrap(inner), error)));
  };
  await hey.subscribe("asked", handler(false));
  await hey.subscribe("asked", handler(true));
  await hey.subscribe("asked", handler(true), { group: "g", retries: 0 });
  const reply = await hey.gather("asked", {}, { timeout: 30_000 });
  await expect.poll(() => errors.some(({ code }) => code === "DEAD_LETTERED"), { interval: 1 }).toBe(true);
  const [storage, deadLetter] = [await hey.history(), await hey.groups.deadLetters("g")];
  await hey.close();

  // A header may hold its context in base64.
  const decoded = header
    .flatMap(([, value]) => value.match(/[\w+/-]{16,}/g) ?? [])
    .map((run) => `${Buffer.from(run, "base64")}`);
  const exits = {
    event,
    wire,
    storage,
    deadLetter,
    onError: errors,
    reply,
    span: spans(),
    header: [header, decoded],
  };
  return EXITS.filter((exit) => TRACE.test(printed(exits[exit])));
}

test("a planted secret shows at no exit", async () => {
  const property = fc.asyncProperty(cases, async (given) => {
    expect(await leaksOf(given, true)).toEqual([]);
  });
  await fc.assert(property, { seed: 16, numRuns: 100 });
});

test("without the rules, the same search finds it at every exit", async () => {
  for (const given of fc.sample(cases, { seed: 16, numRuns: 5 }))
    expect(await leaksOf(given, false)).toEqual(EXITS);
});
