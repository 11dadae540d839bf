import { expect, test } from "vitest";
import { codes, hear, names, start } from "./support/instance.js";

const R = "[REDACTED]";

test.each([
  ...["signup", "shop:signup", "shop:signup:succeeded", "succeeded", "sign", "s", ":", "checkout"],
  ...["email", "admin", "addressLine1", "sendSMS", "oauth2", "v2", "404", "summer2026", "@context"],
  ...[
    "passwordConfirmation",
    "billing_address",
    "healthcheck",
    "downstream",
    "birthplace",
    "x-request-id",
    "straße",
    "名前",
    "message",
    "stack",
    "cause",
  ],
])("the password %s changes neither the route nor the names of fields", async (password) => {
  const { hey, errors } = start({ namespace: "shop", source: "checkout" });
  const audited = await hear(hey, "shop:signup:*", { group: "audit", tags: [password] });
  const fields = { [password]: true };
  const error = new Error("x", { cause: fields });
  const event = await hey.context({ namespace: "signup", sanitize: password, ...fields }, () =>
    hey.publish("succeeded", { ...fields, said: `is ${password}` }, { tags: [password], error }),
  );
  await expect.poll(() => names(audited)).toEqual(["shop:signup:succeeded"]);
  expect(event).toMatchObject({
    source: "checkout",
    data: fields,
    context: fields,
    error: { cause: fields },
  });
  expect(Object.keys(event.error)).toEqual(["name", "message", "stack", "cause"]);
  expect(event.data.said).toBe(`is ${R}`);
  expect(errors).toEqual([]);
});

test("nor does one that holds the instance's own delimiter", async () => {
  const { hey } = start({ namespace: "shop", delimiter: "→" });
  const event = await hey.context({ sanitize: "shop→signup" }, () => hey.publish("signup"));
  expect(event.name).toBe("shop→signup");
});

test.each([
  ...["tok_4eC39HqLyjWDarjt", "sk_live_abc123", "4242424242424242", "ada@example", "p@ssw0rd"],
  ...["0b9e2c1e-7f6a-4c1d-9a55-3f0d8c7e6b21", "xKqPzRtVbNmLwYsD", "qhzkvbrtmwxplcdn"],
])("the token %s is hidden in names, tags and keys", async (token) => {
  const { hey } = start();
  const event = await hey.context({ namespace: token, sanitize: token, [token]: 1 }, () =>
    hey.publish(`a.${token}`, { [token]: 1 }, { tags: [token] }),
  );
  expect(event).toMatchObject({ name: `${R}:a.${R}`, tags: [R], data: { [R]: 1 }, context: { [R]: 1 } });
});

test.each([
  ["name", (hey, token) => hey.publish(`session.${token}`)],
  ["namespace", (hey, token) => hey.context({ namespace: token }, () => hey.publish("a"))],
  ["tag", (hey, token) => hey.publish("a", {}, { tags: [token] })],
])("a token in a %s is reported", async (_, publish) => {
  const { hey, errors } = start();
  const token = "tok_4eC39HqLyjWDarjt";
  const event = await hey.context({ sanitize: token }, () => publish(hey, token));
  expect(codes(errors)).toEqual(["SECRET_IN_NAME"]);
  expect(errors[0].event).toBe(event);
  expect(errors[0].stack).not.toContain(token);
});

test.each([
  ["1234", [123400, 51234, 1234.5, "order 123400"], [1234, -1234, "pin 1234.", "pin1234", "a%201234"]],
  [
    "admin",
    ["administrator", "sysadmin"],
    [
      "admin",
      "is admin!",
      "pw_admin",
      "密码admin",
      "a%3Dadmin",
      "mysql -padmin",
      "\x1b[31madmin",
      "\\nadmin",
    ],
  ],
])("the short secret %s counts only as a whole word or number", (sanitize, left, hidden) => {
  const { hey } = start();
  expect(hey.sanitize(left, sanitize)).toEqual(left);
  for (const clean of hey.sanitize(hidden, sanitize))
    expect([clean.includes(R), clean.includes(sanitize)]).toEqual([true, false]);
});
