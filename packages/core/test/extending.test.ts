import { createHey, HeyError } from "@hey-pubsub/core";
import { expect, test, vi } from "vitest";

test("sanitize applies the rules of the instance, of the scope and its own, and keeps none of its own", () => {
  const hey = createHey({ sanitize: { keys: ["password"] } });
  const value = { password: "p", note: "scoped, extra", at: new Date(0) };
  hey.context({ sanitize: "scoped" }, () => {
    expect(hey.sanitize(value, "extra")).toEqual({
      password: "[REDACTED]",
      note: "[REDACTED], [REDACTED]",
      at: "1970-01-01T00:00:00.000Z",
    });
    expect(hey.sanitize(value.note)).toBe("[REDACTED], extra");
  });
  expect(hey.sanitize(value.note)).toBe("scoped, extra");
});

test("hidesKey answers by the key rules of the instance and the scope", () => {
  const hey = createHey({ sanitize: { keys: ["apiKey"], values: ["pin"] } });
  const answers = () => ["API-KEY", "pin", "__proto__", ""].map(hey.hidesKey);
  expect(hey.context({ sanitize: { keys: [/^pin$/] } }, answers)).toEqual([true, true, false, false]);
  expect(answers()).toEqual([true, false, false, false]);
  expect(() => hey.hidesKey(undefined)).toThrow("must be a string");
});

test("report gives onError a sanitized HeyError, whatever it is given", () => {
  const errors = [];
  const hey = createHey({ onError: (error) => errors.push(error) });
  hey.context({ sanitize: "hunter2" }, () => {
    hey.report(new Error("no luck with hunter2"));
    hey.report(new HeyError("INVALID_DATA", "hunter2 is wrong"));
  });
  expect(errors.map(({ code }) => code)).toEqual(["CALLBACK_FAILED", "INVALID_DATA"]);
  expect(errors[0].cause.message).toBe("no luck with [REDACTED]");
  expect(errors[1].message).toBe("[REDACTED] is wrong");
});

test("report inside a measure also hides the secrets of the scopes that have ended in it", async () => {
  const errors = [];
  const hey = createHey({ onError: (error) => errors.push(error) });
  await hey.measure("work", {}, () =>
    hey.report(hey.context({ sanitize: "hunter2" }, () => new Error("hunter2"))),
  );
  expect(errors[0].cause.message).toBe("[REDACTED]");
});

test("an immediate measure outlives a hold that throws, and has its tags", async () => {
  const hey = createHey();
  const heard = [];
  await hey.subscribe("**", ({ name, tags }) => heard.push([name, tags]));
  const failing = hey.hold(async () => {
    await hey.measure("held", {}, () => {});
    await hey.measure("kept", {}, () => {}, { immediate: true, tags: ["audit"] });
    throw new Error("rolled back");
  });
  await expect(failing).rejects.toThrow("rolled back");
  expect(heard).toEqual([["kept", ["audit"]]]);
});

test("measure refuses a wrong option before it runs its function", async () => {
  let hasRun = false;
  const run = () => {
    hasRun = true;
  };
  await expect(createHey().measure("a", {}, run, { tags: "x" })).rejects.toMatchObject({
    code: "INVALID_OPTION",
  });
  expect(hasRun).toBe(false);
});

test("one event's error can be published on another as it is", async () => {
  const hey = createHey();
  const error = Object.assign(new TypeError("no", { cause: { why: 1 } }), { code: "E_NO" });
  const first = await hey.publish("first", {}, { error });
  expect((await hey.publish("second", {}, { error: first.error })).error).toEqual(first.error);
});

test("an instance tells its own namespace, whatever the scope adds", () => {
  const hey = createHey({ namespace: "shop" });
  expect(hey.context({ namespace: "inner" }, () => hey.namespace)).toBe("shop");
  expect(createHey().namespace).toBeUndefined();
});

test("an onError that publishes is not fed by a handler that fails on every event", async () => {
  const stderr = vi.spyOn(console, "error").mockImplementation(() => {});
  const codes = [];
  const hey = createHey({
    // Bounded, so that a loop fails the test and does not hang it.
    onError: ({ code }) => codes.push(code) < 50 && hey.publish("error", { code }),
  });
  await hey.subscribe("**", () => JSON.parse("{"));
  await hey.publish("a");
  await hey.close();
  expect(codes).toEqual(["HANDLER_FAILED"]);
  expect(stderr.mock.calls.map(([, text]) => text)).toEqual([expect.stringContaining('failed on "error"')]);
  stderr.mockRestore();
});
