import { inspect } from "node:util";
import { commonSecretKeys } from "@hey-pubsub/core";
import { expect, test } from "vitest";
import { failureOf, start } from "./support/instance.js";

const R = "[REDACTED]";
const secret = 'QQ p@ss/"wörd" 0123456789 abcdefghijklmnopqrstuvwxyz WW';
const everything = (value) => inspect(value, { depth: null, showHidden: true });
const times = (count, change, first) => Array.from({ length: count }).reduce((last) => change(last), first);

async function exitsOf(thrown, sanitize = secret) {
  const { hey, errors } = start({ sanitize });
  hey.report(thrown);
  return { error: (await hey.publish("a", {}, { error: thrown })).error, reported: errors[0] };
}

test.each([
  ["5 layers of URL encoding", times(5, encodeURIComponent, secret)],
  ["5 layers of JSON", times(5, JSON.stringify, secret)],
  ["6 mixed layers", times(3, (text) => `${new URLSearchParams({ q: JSON.stringify(text) })}`, secret)],
  ["more layers than are decoded", times(200, encodeURIComponent, secret)],
])("a secret is hidden under %s", (_, text) => {
  const clean = start({ sanitize: secret }).hey.sanitize(text);
  expect(clean).toContain(R);
  expect(clean).not.toMatch(/QQ|WW/);
});

test("ordinary text with escapes of every kind stays as it is", () => {
  const text = times(2, JSON.stringify, `a+b ${times(2, encodeURIComponent, "100% c+d")} C:\\new\\table`);
  expect(start({ sanitize: secret }).hey.sanitize(text)).toBe(text);
});

test.each([
  ["at the end of 200 causes", () => times(200, (cause) => new Error("why", { cause }), new Error(secret))],
  [
    "in the last of 200 members",
    () => new AggregateError([...Array(199).fill("no"), new Error(secret)], "why"),
  ],
  ["in a cause of two megabytes", () => new Error("why", { cause: "x ".repeat(2 ** 20) + secret })],
  ["under a long key", () => new Error("why", { cause: { ["k".repeat(100) + secret]: 1 } })],
])("an error with a secret %s loses that, and keeps its message", async (_, make) => {
  const exits = await exitsOf(make());
  expect([exits.error.message, exits.reported.cause.message]).toEqual(["why", "why"]);
  expect(everything(exits)).not.toMatch(/QQ|WW/);
});

test.each([
  ["the check of an argument", () => Buffer.alloc(secret), "must be of type number"],
  ["JSON.parse at the start", () => JSON.parse(secret), "is not valid JSON"],
  ["JSON.parse in the middle", () => JSON.parse(`{"long enough": ${secret}}`), "is not valid JSON"],
])("a secret that %s has cut short is hidden", async (_, call, reason) => {
  const thrown = await failureOf(call);
  const exits = await exitsOf(thrown);
  expect(thrown.message).toContain("QQ p@ss");
  expect(exits.error.message).toContain(reason);
  expect(everything(exits)).not.toContain("p@ss");
});

test.each([
  ["GET /a?page=2&api_key=k3y&b=1 failed", `GET /a?page=2&api_key=${R}&b=1 failed`],
  ["no redis://ada:p@ss@host:1/0", `no redis://ada:${R}@host:1/0`],
  ["no redis://ada:pa/ss@host", `no redis://ada:${R}@host`],
  ["run --password 'a b' --user ada", `run --password '${R}' --user ada`],
  ["curl -H 'X-Api-Key: k3y' host", `curl -H 'X-Api-Key: ${R}' host`],
  ['got {"token":"a\\"b","id":1}', `got {"token":"${R}","id":1}`],
  ["got { password: 'a b', id: 1 }", `got { password: '${R}', id: 1 }`],
  ['"Bearer abc123xyz" is invalid', `"Bearer ${R}" is invalid`],
  ["Bad token: expired. Basic authentication failed.", undefined],
  ["POST http://mail:8025/send?to=ada@example.com", undefined],
])("in an error, key rules see into %s", async (message, expected) => {
  const { error, reported } = await exitsOf(new Error(message), { keys: commonSecretKeys });
  expect([error.message, reported.cause.message]).toEqual([expected ?? message, expected ?? message]);
});

test("they also see into an error's bytes, such as the output of a process", async () => {
  const thrown = Object.assign(new Error("failed"), { stderr: Buffer.from("> Cookie: id=1") });
  const { reported } = await exitsOf(thrown, { keys: commonSecretKeys });
  expect(atob(reported.cause.stderr)).toBe(`> Cookie: ${R}`);
});

test("a transaction's own error is sanitized before a plugin sees it", async () => {
  const seen = [];
  const sendIn = () => Promise.reject(new Error(`refused ${secret}`));
  const connect = () => ({ sendIn, send() {}, listen() {}, ping() {}, close() {} });
  const { hey } = start({
    adapter: { name: "sql", capabilities: { transactions: true }, connect },
    plugins: [{ publish: (_, next) => next().catch((error) => seen.push(error)) }],
    limits: { publishTimeout: 200 },
  });
  await failureOf(() =>
    hey.context({ sanitize: secret }, () => hey.publish("a", {}, { transaction: { query() {} } })),
  );
  expect(everything(seen)).toContain(`refused ${R}`);
  expect(everything(seen)).not.toMatch(/QQ|WW/);
});
