import { expect, test } from "vitest";
import { start } from "./support/instance.js";

const R = "[REDACTED]";
const causeOf = (cause, sanitize?) => start().hey.sanitize(new Error("x", { cause }), sanitize).cause;

class Answer {
  status = 401;
  headers = {};
  data = { ssn: "078-05-1120" };
}

test("a key rule applies to the field that a response has its body in", () => {
  expect(causeOf(new Answer(), { keys: ["data"] })).toEqual({ status: 401, data: R });
});

test("a response shows no more than its toJSON does", () => {
  const answer = Object.assign(new Answer(), { toJSON: () => ({ status: 401 }) });
  expect(causeOf(answer)).toEqual({ status: 401 });
});

test("a failure that looks like a request keeps its reason", () => {
  const failure = { message: "Over quota", code: "QUOTA", reason: "daily", method: "POST" };
  expect(causeOf({ ...failure, headers: { "x-own": "hunter2" } })).toEqual(failure);
});

test("a request's URL loses the tokens in its path", () => {
  const request = new Request("https://api.example/hooks/xKqPzRtVbNmLwYsD24/orders/7");
  expect(causeOf(request).url).toBe(`https://api.example/hooks/${R}/orders/7`);
});

test("an error whose status cannot be read keeps its message", () => {
  class Refused extends Error {
    get status() {
      return this.response.status;
    }
  }
  expect(causeOf(new Refused("No route")).message).toBe("No route");
});

test("past the secrets that a handler can remember, what a key rule hid stays hidden", async () => {
  const { hey, errors } = start();
  await hey.subscribe("a", () => {
    hey.context({ sanitize: { keys: ["patients"] } }, () => {});
    for (let index = 0; index <= 50_000; index++) hey.context({ sanitize: `secret${index}` }, () => {});
    throw new Error("x", { cause: { patients: { Ada: { isIll: true } } } });
  });
  const [reply] = await hey.gather("a");
  expect(JSON.stringify([reply.error, errors[0].cause.cause])).not.toContain("Ada");
});
