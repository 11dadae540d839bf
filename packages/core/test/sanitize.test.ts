import { inspect } from "node:util";
import { commonSecretKeys } from "@hey-pubsub/core";
import { expect, test } from "vitest";
import { failureOf, hear, start } from "./support/instance.js";
import { wire } from "./support/wire.js";

const R = "[REDACTED]";
const secret = 'p@ss "wörd"/1';
const everything = (value) => inspect(value, { depth: null, showHidden: true });

test.each([
  ["nothing unasked", undefined, { password: "x" }, { password: "x" }],
  ["each occurrence inside text", "abc", "abc, abc!", `${R}, ${R}!`],
  ["keys, and no value is lost", ["k1", "k2"], { k1: 1, k2: 2 }, { [R]: 1, [`${R} (2)`]: 2 }],
  ["a short number where it is whole", 4242, [4242, "4242", 142421, 4242n, 42], [R, R, 142421, R, 42]],
  ["a long number also in part", 42424243, [1424242431], [`1${R}1`]],
  ["a number given as text", "4242", 4242, R],
  ["by RegExp, whatever its flags", /\d{3}/y, ["a123b456", "789"], [`a${R}b${R}`, R]],
  ["overlapping secrets as one", ["abcd", "cdef", "bc"], "-abcdef-", `-${R}-`],
  ["special characters as they are", "a.*$&", ["a.*$&", "abc"], [R, "abc"]],
  ["in a URL", secret, `?q=${encodeURIComponent(secret)}&a`, `?q=${R}&a`],
  ["in a URL with lower-case escapes", "a/b:c", "a%2fb:c", R],
  ["in a URL in a URL", secret, encodeURIComponent(encodeURIComponent(secret)), R],
  ["in a form", secret, `${new URLSearchParams({ q: secret })}`, `q=${R}`],
  ["in JSON text", secret, JSON.stringify({ secret }), `{"secret":"${R}"}`],
  ["in JSON text with unusual escapes", "ö/1", "\\u00f6\\/1", R],
  ["in bytes", "abc", Buffer.from("1abc"), Buffer.from(`1${R}`).toString("base64")],
  [
    "in Maps, Sets and URLs",
    "abc",
    [new Map([["abc", new Set(["abc"])]]), new URL("x:abc")],
    [{ [R]: [R] }, `x:${R}`],
  ],
  [
    "nothing for empty rules",
    { values: ["", undefined, null, /(?:)/], keys: ["", undefined] },
    { "": "a" },
    { "": "a" },
  ],
  [
    "all under a key",
    { keys: ["api_key"] },
    [{ "API-Key": { a: 1 }, apiKeys: 1 }],
    [{ "API-Key": R, apiKeys: 1 }],
  ],
  [
    "under a key found by RegExp",
    { keys: [/token$/g] },
    { myToken: 1, "a-token": 2 },
    { myToken: R, "a-token": R },
  ],
  [
    "with another replacement",
    { values: ["abc"], keys: ["k"], replacement: "$&" },
    { k: 1, v: "abc" },
    { k: "$&", v: "$&" },
  ],
])("hides %s", async (_, sanitize, data, expected) => {
  expect((await start({ sanitize }).hey.publish("a", data)).data).toEqual(expected);
});

test("rules add up inwards, apply to outer metadata, and end with their scope", async () => {
  const { hey } = start({ sanitize: "one", context: { note: "three" } });
  const data = "one two three";
  const [inner, outer] = await hey.context({ sanitize: "two", raw: Buffer.from("three") }, async () => [
    await hey.context({ sanitize: "three" }, () => hey.publish("a", data)),
    await hey.publish("a", data),
  ]);
  expect(inner).toMatchObject({ data: `${R} ${R} ${R}`, context: { note: R, raw: btoa(R) } });
  expect(outer).toMatchObject({ data: `${R} ${R} three`, context: { note: "three", raw: btoa("three") } });
});

test("neither the adapter, a plugin, a tap nor onError sees a secret or a rule", async () => {
  const { adapter, bytes } = wire();
  const seen = [];
  const watch = (call, next) => seen.push(call) && next().catch((error) => seen.push(error));
  const plugins = [{ publish: watch, handle: watch }];
  const { hey, errors } = start({
    adapter,
    plugins,
    source: "s-hunter2",
    sanitize: ["hunter2", "unused-rule"],
  });
  const error = Object.assign(new Error("hunter2", { cause: new Error("hunter2") }), { args: ["hunter2"] });
  await hey.subscribe("**", () => Promise.reject(error));
  await hey.context({ namespace: "hunter2", hunter2: "hunter2" }, () =>
    hey.tap(seen.push.bind(seen), () => hey.publish("x.hunter2", error, { tags: ["hunter2"], error })),
  );
  await hey.flush();
  expect([seen.length, errors.length]).toEqual([4, 1]);
  expect(bytes()).toContain(`"type":"${R}:x.${R}"`);
  expect(bytes() + everything([seen, errors])).not.toMatch(/hunter2|unused-rule/);
  expect(error.message).toBe("hunter2");
});

test("commonSecretKeys hides credentials at any depth, and leaves look-alikes alone", async () => {
  const { adapter, bytes } = wire();
  const { hey } = start({ adapter, sanitize: { keys: commonSecretKeys } });
  const harmless = { author: "a", max_tokens: 1, tokenizer: "t" };
  const error = new Error("failed", { cause: { clientSecret: "leak" } });
  const event = await hey.context({ headers: { "x-api-key": "leak" } }, () =>
    hey.publish("a", { harmless, list: [[{ Authorization: "leak" }]], error }, { error }),
  );
  expect(bytes()).toContain(R);
  expect(bytes()).not.toContain("leak");
  expect(event.data.harmless).toEqual(harmless);
});

test("an error does not carry a secret out of the scope that knew it", async () => {
  const { hey, errors } = start();
  const logIn = () => hey.context({ sanitize: "hunter2" }, () => Promise.reject(new Error("bad hunter2")));
  const heard = await hear(hey);
  await hey.subscribe("login", logIn);
  await failureOf(() => hey.measure("login", {}, logIn));
  await hey.flush();
  expect([heard[0].error.message, errors[0].cause.message]).toEqual([`bad ${R}`, `bad ${R}`]);
  expect(everything([heard, errors])).not.toContain("hunter2");
});

test.each([
  ["a name", (hey) => hey.publish("hunter2..a")],
  ["a long name", (hey) => hey.publish(`${"x".repeat(76)}hunter2${"x".repeat(300)}`)],
  ["a namespace", (hey) => hey.context({ namespace: "hunter2*" }, () => {})],
  ["a pattern of subscribe", (hey) => hey.subscribe("hunter2*", () => {})],
  ["a long pattern", (hey) => hey.subscribe(`${"x".repeat(76)}hunter2*`, () => {})],
  ["a pattern of once", (hey) => hey.once("hunter2*")],
  ["a pattern of events", (hey) => hey.events("hunter2*")],
  ["a wait", (hey) => hey.once("hunter2", { timeout: 0 })],
])("the refusal of %s holds no secret", async (_, call) => {
  const error = await failureOf(() => call(start({ sanitize: "hunter2" }).hey));
  expect(error.message).toContain("[RED");
  expect(everything(error)).not.toContain("hunt");
});

test("a replacement that cannot stand in a name does not make the event fail", async () => {
  const { hey } = start({ sanitize: { values: ["abc"], replacement: "***" } });
  const event = await hey.context({ namespace: "abc" }, () => hey.publish("user.abc", "abc"));
  expect(event).toMatchObject({ name: `${R}:user.${R}`, data: "***" });
});

test("an event still arrives if a rule matches the keys of its error", async () => {
  const { hey } = start({ adapter: wire().adapter, sanitize: /\b[a-z]{7}\b/ });
  const heard = await hear(hey);
  const sent = await hey.publish("a", {}, { error: new Error("no") });
  expect(heard).toEqual([sent]);
});
