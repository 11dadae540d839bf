import { expect, test } from "vitest";
import { codes, failureOf, gate, hear, names, start } from "./support/instance.js";

const turn = () => new Promise(setImmediate);

test("flush waits for the events reserved before it, and not for later ones", async () => {
  const { hey } = start();
  const heard = await hear(hey);
  const redeem = hey.reserve();
  const flushed = hey.flush().then(() => names(heard));
  const later = hey.reserve();
  await turn();
  redeem(() => hey.publish("first"));
  expect(await flushed).toEqual(["first"]);
  later(() => {});
});

test("a closing instance takes a reserved event once, and none that is reserved too late", async () => {
  const { hey, errors } = start();
  const heard = await hear(hey);
  const [redeem, last] = [hey.reserve(), hey.reserve()];
  const closed = hey.close();
  const tooLate = hey.reserve();
  await turn();
  redeem(() => hey.publish("reserved"));
  redeem(() => hey.publish("again"));
  tooLate(() => hey.publish("late"));
  expect((await failureOf(() => hey.publish("unreserved"))).code).toBe("CLOSED");
  last(() => hey.publish("last"));
  await closed;
  expect(names(heard)).toEqual(["reserved", "last"]);
  expect(new Set(codes(errors))).toEqual(new Set(["CLOSED"]));
});

test.each(["flush", "close"])("%s waits for what a running handler reserves", async (method) => {
  const { hey, errors } = start();
  const heard = await hear(hey, "outcome");
  await hey.subscribe("job", async () => {
    await turn();
    const redeem = hey.reserve();
    setImmediate(() => redeem(() => hey.publish("outcome")));
  });
  await hey.publish("job");
  await hey[method]();
  expect([names(heard), errors]).toEqual([["outcome"], []]);
});

test("a handler that outlives close is not kept waiting by its own reservation", async () => {
  const { hey } = start();
  const closed = gate();
  let flushed = false;
  await hey.subscribe("job", async () => {
    await closed.opened;
    hey.reserve();
    await hey.flush();
    flushed = true;
  });
  await hey.publish("job");
  await hey.close({ timeout: 1 });
  closed.open();
  await expect.poll(() => flushed).toBe(true);
});

test("a reservation ends even if its function throws", async () => {
  const { hey, errors } = start();
  const redeem = hey.reserve();
  const closed = hey.close();
  expect(() => redeem("not a function")).toThrow("must be a function");
  await closed;
  expect(errors).toEqual([]);
});

test("close reports a reservation that outlasts its timeout, and releases a flush that waits for it", async () => {
  const { hey, errors } = start();
  hey.reserve();
  await Promise.all([hey.flush(), hey.close({ timeout: 1 })]);
  expect(errors).toMatchObject([
    { code: "CLOSE_TIMEOUT", message: expect.stringContaining("reserved events: 1") },
  ]);
});
