import { HeyError } from "@hey-pubsub/core";
import { expect, test } from "vitest";
import { z } from "zod";
import { codes, failureOf, forever, gate, hear, names, start } from "./support/instance.js";
import { wire } from "./support/wire.js";

const rollback = new Error("rollback");
const failing = (hey, fn) =>
  failureOf(() =>
    hey.hold(async () => {
      await fn();
      throw rollback;
    }),
  );

test("held events go out in order when the function succeeds", async () => {
  const { hey } = start();
  const heard = await hear(hey);
  const sent = await hey.hold(async () => {
    const events = [await hey.publish("a"), await hey.context({}, () => hey.publish("b"))];
    expect(heard).toEqual([]);
    return events;
  });
  expect(heard).toEqual(sent);
});

test("they never go out if it throws, unless they are immediate", async () => {
  const { hey } = start();
  const heard = await hear(hey);
  const work = () => Promise.all([hey.publish("held"), hey.publish("now", {}, { immediate: true })]);
  expect(await failing(hey, work)).toBe(rollback);
  expect(names(heard)).toEqual(["now"]);
});

test("an inner hold passes its events to the outer one, and fails alone", async () => {
  const { hey } = start();
  const heard = await hear(hey);
  await failing(hey, () => hey.hold(() => hey.publish("outer failed")));
  await hey.hold(async () => {
    await hey.publish("a");
    await failing(hey, () => hey.publish("inner failed"));
    await hey.hold(() => hey.publish("b"));
    expect(heard).toEqual([]);
  });
  expect(names(heard)).toEqual(["a", "b"]);
});

test("a publish after the function has ended goes to the enclosing hold, or out", async () => {
  const { hey } = start();
  const heard = await hear(hey);
  const escapee = () => hey.hold(() => hey.bind(hey.publish));
  await (await escapee())("late");
  await hey.hold(async () => {
    await (await escapee())("nested");
    expect(names(heard)).toEqual(["late"]);
  });
  expect(names(heard)).toEqual(["late", "nested"]);
});

test("neither other flows nor handlers are held", async () => {
  const { hey } = start();
  const heard = await hear(hey);
  const { opened, open } = gate();
  await hey.subscribe("now", () => hey.publish("follow-up"));
  const held = failing(hey, () => hey.publish("now", {}, { immediate: true }).then(() => opened));
  await hey.publish("elsewhere");
  open();
  await held;
  expect(names(heard)).toEqual(["now", "follow-up", "elsewhere"]);
});

test("an event still at another instance's asynchronous schema is dropped with the rest", async () => {
  const slow = z.object({}).refine(() => new Promise((resolve) => setImmediate(resolve, true)));
  const { hey } = start({ schemas: { a: slow } });
  const heard = await hear(hey);
  await failing(start().hey, () => void hey.publish("a"));
  await hey.publish("b");
  expect(names(heard)).toEqual(["b"]);
});

test("a lazy thenable is held too", async () => {
  const { hey } = start();
  const heard = await hear(hey);
  // biome-ignore lint/suspicious/noThenProperty: it stands for a query builder
  const query = { then: (_, reject) => hey.publish("held").then(() => reject(rollback)) };
  expect(await failureOf(() => hey.hold(() => query))).toBe(rollback);
  await hey.publish("b");
  expect(names(heard)).toEqual(["b"]);
});

test("the result stands if sending fails, which is reported", async () => {
  const { adapter } = wire(() => Promise.reject(new HeyError("BROKER_REFUSED", "No.")));
  const { hey, errors } = start({ adapter });
  expect(await hey.hold(() => hey.publish("a").then(() => 42))).toBe(42);
  expect(codes(errors)).toEqual(["BROKER_REFUSED"]);
});

test("with a transaction, a failure to send rejects", async () => {
  const { hey } = start();
  const options = { transaction: { query: async () => {} } };
  await expect(hey.hold(() => hey.publish("a"), options)).rejects.toMatchObject({ code: "UNSUPPORTED" });
});

test("a hold is bounded, and a full outer one does not fail the inner one's work", async () => {
  const { hey, errors } = start({ limits: { maxUnsentBytes: 3000 } });
  const heard = await hear(hey);
  const large = "x".repeat(2000);
  await hey.hold(async () => {
    await hey.publish("a", large);
    await expect(hey.publish("b", large)).rejects.toThrow("limits.maxUnsentBytes");
    expect(await hey.hold(() => hey.publish("c", large).then(() => 42))).toBe(42);
  });
  expect([names(heard), codes(errors)]).toEqual([["a"], ["LIMIT_EXCEEDED", "LIMIT_EXCEEDED"]]);
});

/** Gives a function that runs its argument as a straggler of a hold that has thrown. */
async function afterFailure(hey, options) {
  let inside: (fn: () => unknown) => unknown;
  const work = () => {
    inside = hey.bind((fn) => fn());
    throw rollback;
  };
  await failureOf(() => hey.hold(work, options));
  return inside;
}

test.each([
  ["a publish", (hey) => hey.publish("late")],
  ["a publish in an inner hold", (hey) => hey.hold(() => hey.publish("late"))],
  [
    "a publish in an inner hold that keeps nothing",
    (hey) => hey.hold(() => hey.publish("late"), { keep: false }),
  ],
  ["a publish in a transaction", (hey) => hey.publish("late", {}, { transaction: { query: forever } })],
])("%s after the function has thrown rejects, and is reported", async (_, straggle) => {
  for (const keep of [true, false]) {
    const { hey, errors } = start();
    const heard = await hear(hey);
    const inside = await afterFailure(hey, { keep });
    await expect(inside(() => straggle(hey))).rejects.toMatchObject({ code: "ABORTED" });
    await inside(() => hey.publish("now", {}, { immediate: true }));
    expect([names(heard), codes(errors)]).toEqual([["now"], ["ABORTED"]]);
  }
});

test("onError can publish about a late event that nobody awaits", async () => {
  const { hey } = start({ onError: ({ code }) => Promise.resolve().then(() => hey.publish(code)) });
  const heard = await hear(hey);
  const inside = await afterFailure(hey);
  inside(() => void hey.publish("late"));
  await expect.poll(() => names(heard)).toEqual(["ABORTED"]);
});

test("onError can publish about what is reported inside a hold that has failed", async () => {
  const { hey } = start({ onError: ({ code }) => hey.publish(code) });
  const heard = await hear(hey);
  (await afterFailure(hey))(() => hey.report(new Error("no")));
  await expect.poll(() => names(heard)).toEqual(["CALLBACK_FAILED"]);
});

test("a hold that begins afresh publishes after the one around it has failed", async () => {
  const { hey } = start();
  const heard = await hear(hey);
  await (await afterFailure(hey))(() => hey.hold(() => hey.publish("later"), { afresh: true }));
  expect(names(heard)).toEqual(["later"]);
});

test("onError can publish about a refusal that has since failed the hold", async () => {
  const { opened, open } = gate();
  const { hey } = start({ onError: ({ code }) => opened.then(() => hey.publish(code)) });
  const heard = await hear(hey);
  await failureOf(() => hey.hold(() => hey.publish("*")));
  open();
  await expect.poll(() => names(heard)).toEqual(["INVALID_NAME"]);
});

test("an inner hold that succeeds after the outer one has thrown reports its events", async () => {
  const { hey, errors } = start();
  const heard = await hear(hey);
  const { opened, open } = gate();
  let inner: Promise<unknown>;
  await failing(hey, () => {
    inner = hey.hold(() => hey.publish("early").then(() => opened));
  });
  open();
  await inner;
  await hey.publish("b");
  expect([names(heard), codes(errors)]).toEqual([["b"], ["ABORTED"]]);
});

test("a signal fails a hold at once, though its function goes on and succeeds", async () => {
  const { hey, errors } = start();
  const heard = await hear(hey);
  const controller = new AbortController();
  const { opened, open } = gate();
  const work = () => hey.publish("early").then(() => opened.then(() => hey.publish("late").catch(() => {})));
  const held = hey.hold(work, { signal: controller.signal });
  controller.abort(rollback);
  await expect(held).rejects.toMatchObject({ code: "ABORTED", cause: rollback });
  open();
  await expect.poll(() => codes(errors)).toEqual(["ABORTED"]);
  await expect(hey.hold(forever, { signal: controller.signal })).rejects.toMatchObject({ code: "ABORTED" });
  await hey.publish("b");
  expect(names(heard)).toEqual(["b"]);
});

test("a signal that aborts after a hold has succeeded changes nothing", async () => {
  const { hey } = start();
  const heard = await hear(hey);
  const controller = new AbortController();
  const publish = await hey.hold(() => hey.bind(hey.publish), { signal: controller.signal });
  controller.abort();
  await publish("late");
  expect(names(heard)).toEqual(["late"]);
});

test("a hold that keeps nothing lets events out until it fails, and spares its like that began in time", async () => {
  const { hey } = start();
  const heard = await hear(hey);
  const { opened, open } = gate();
  let inner: Promise<unknown>;
  const work = async () => {
    await hey.publish("early");
    inner = hey.hold(() => opened.then(() => hey.publish("spared")), { keep: false });
    throw rollback;
  };
  expect(await failureOf(() => hey.hold(work, { keep: false }))).toBe(rollback);
  open();
  await inner;
  expect(names(heard)).toEqual(["early", "spared"]);
});

test.each([{ signal: "stop" }, { keep: 0 }, { keep: false, transaction: { query: forever } }])(
  "the options %j are refused",
  async (options) => {
    await expect(start().hey.hold(forever, options)).rejects.toMatchObject({ code: "INVALID_OPTION" });
  },
);
