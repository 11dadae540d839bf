import { runInNewContext } from "node:vm";
import { wrapFetch } from "@hey-pubsub/middleware-fetch";
import { expect, test } from "vitest";
import { patient, record } from "./fixtures.js";
import { exchange, expectGone, HIDDEN } from "./stand-in.js";

const WORD = "plumtrombone";
const RANDOM = "Zq8Xv2Kp9Lm4Wn7R";
const json = JSON.stringify;
const capped = (maxBytes: number) => ({ bodies: { ...patient, maxBytes } });
const logins = (count: number) =>
  Array.from({ length: count }, (_, index) => ({ password: `${index}-${WORD}` }));

test("the echo of the last of several hundred credentials is hidden, and the rest of the body is kept", async () => {
  const [, response] = await exchange({ body: logins(400) }, { body: { error: `399-${WORD} is weak` } });
  expect(response.body).toEqual({ error: `${HIDDEN} is weak` });
});

test("a call with more credentials than can be looked for shows no text", async () => {
  const last = `1200-${WORD}`;
  const events = await exchange(
    { url: `https://api.example/${last}`, body: logins(1201) },
    { headers: { "x-saw": last }, body: { [last]: last } },
  );
  expectGone(events, WORD);
  expect(events[1]).toMatchObject({ url: "https://api.example", status: 200, truncated: true });
});

test("the echoes of the shortest secrets are hidden, and amounts are left alone", async () => {
  const [, response] = await exchange(
    { body: { cvc: "737", password: "xy" } },
    { body: { error: "737 is wrong", got: "xy", axis: "xyz", amount: 737 } },
  );
  expect(response.body).toEqual({ error: `${HIDDEN} is wrong`, got: HIDDEN, axis: "xyz", amount: 737 });
});

test.each(["secret", "response", "status", "email"])(
  "the password %s is hidden where it is echoed, and renames no field",
  async (password) => {
    const [, response] = await exchange(
      { body: { password } },
      { body: { email: `Not ${password}`, response: 1 } },
    );
    expect(response).toMatchObject({ status: 200, body: { email: `Not ${HIDDEN}`, response: 1 } });
  },
);

test("no name is too long to be judged", async () => {
  const name = `${"a".repeat(300)}_password`;
  for (const body of [`${name}=${WORD}`, `"${name}": "${WORD}"`, `<${name}>${WORD}</${name}>`]) {
    expectGone(await exchange({ body }), WORD);
  }
});

test.each([
  ["JSON strings", (text: string) => json({ inner: text })],
  ["parameters", (text: string) => `/?inner=${encodeURIComponent(text)}`],
])("no number of %s around a secret shows it", async (_, wrap) => {
  let body = json({ password: WORD });
  for (let layers = 1; layers <= 11; layers++) {
    body = wrap(body);
    expectGone(await exchange({ body }), WORD);
  }
});

const shaped = [{ name: "password", value: WORD }, { card: { number: `${WORD}2` } }];

test("JSON that is too deep to parse hides what parsed JSON does", async () => {
  const [request] = await exchange({ body: `${"[".repeat(99)}${json(shaped)}${"]".repeat(99)}` });
  expectGone(request, WORD);
  expect(request.body).toContain('"name":"password"');
});

test.each([
  ["in the part that is kept", [shaped, "a ".repeat(5000)]],
  ["whose name comes after the cut", { value: WORD, note: "a ".repeat(5000), name: "password" }],
  [
    "whose kind comes after the cut",
    { apiVersion: "v1", data: { a: WORD, b: "a ".repeat(5000) }, kind: "Secret" },
  ],
])("JSON over the cap hides a secret %s", async (_, body) => {
  const events = await exchange({}, { body }, capped(200));
  expectGone(events, WORD);
  expect(events[1].body).toContain(HIDDEN);
});

test("a secret longer than the margin leaves no piece at the cap", async () => {
  const long = RANDOM.repeat(500);
  const answer = { body: `You sent ${long}` };
  for (const events of [
    await exchange({ headers: { authorization: `Bearer ${long}` } }, answer, capped(100)),
    await exchange({}, answer, { ...capped(100), sanitize: long }),
  ]) {
    expect(events[1]).toMatchObject({ body: "You sent ", truncated: true });
  }
});

test("a form's field beyond the cap is still hidden where it is echoed", async () => {
  const body = new FormData();
  body.append("essay", "a ".repeat(5000));
  body.append("password", WORD);
  expect((await exchange({ body }, { body: `Not ${WORD}` }, capped(100)))[1].body).toBe(`Not ${HIDDEN}`);
});

test("the answer to a request that was cut off shows nothing that may be one of its tokens", async () => {
  const body = { essay: "a ".repeat(5000), token: RANDOM };
  expect((await exchange({ body }, { body: `Not ${RANDOM}` }, capped(100)))[1].body).toBe(`Not ${HIDDEN}`);
});

const message = `Cannot reach /?token=${WORD}`;

test.each([
  ["a cause that is no Error", () => new Error("Failed", { cause: { message } })],
  ["an error from another realm", () => runInNewContext("new Error(message)", { message })],
  [
    "the last of many causes",
    () => [...Array(12)].reduce((cause) => new Error("Failed", { cause }), new Error(message)),
  ],
])("a credential in %s is hidden, and the reason is kept", async (_, make) => {
  const { hey, heard } = await record();
  await expect(
    wrapFetch(hey, { fetch: () => Promise.reject(make()) })("https://api.example/"),
  ).rejects.toBeDefined();
  const [, { error }] = await heard(2);
  expectGone(error, WORD);
  expect(json(error)).toContain("Cannot reach");
});
