import { setImmediate as nextTurn } from "node:timers/promises";
import { createHey, HeyError, memory } from "@hey-pubsub/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { intercepted } from "./support/intercepted.js";

// What core owes every adapter, at moments that only an adapter which holds its calls can bring about.

const range = (length) => Array.from({ length }, (_, index) => index);

function gate() {
  let open = () => {};
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

async function backlog(hey, items) {
  await (await hey.subscribe("job", () => {}, { group: "g" })).unsubscribe();
  await Promise.all(items.map((item) => hey.publish("job", item)));
}

test("a publish waits for the subscription before it, though an earlier one is under way", async () => {
  const log = [];
  const first = gate();
  const { hey } = intercepted(async (method, [given], call) => {
    if (method === "listen" && given[0] === "a") await first.opened;
    if (method === "listen") await nextTurn();
    if (method === "listen") log.push(...given.map((topic) => `listen ${topic}`));
    if (method === "send") log.push(...given.frames.map(({ topic }) => `send ${topic}`));
    return call();
  });
  await hey.publish("first");
  for (const topic of ["a", "b"]) {
    void hey.subscribe(topic, () => {});
    void hey.publish(topic);
    await nextTurn();
  }
  first.open();
  await hey.flush();
  expect(log).toEqual(["send first", "listen a", "send a", "listen b", "send b"]);
});

test("an event that the broker refuses fails alone", async () => {
  const { hey } = intercepted((method, [batch], call) => {
    const isRefused = method === "send" && batch.frames.some(({ text }) => text.includes("forbidden"));
    if (isRefused) throw new HeyError("BROKER_REFUSED", "No.");
    return call();
  });
  const heard = [];
  await hey.subscribe("job", ({ data }) => heard.push(data));
  const sent = await Promise.allSettled([1, "forbidden", 2].map((data) => hey.publish("job", data)));
  expect(sent.map(({ reason }) => reason?.code)).toEqual([undefined, "BROKER_REFUSED", undefined]);
  expect(heard).toEqual([1, 2]);
});

test("a claim that was under way while older events went back does not overtake them", async () => {
  // A member's pace and the age of its leases must not depend on how busy the machine is.
  vi.useFakeTimers({ toFake: ["performance", "setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const [handler, claim] = [gate(), gate()];
  const heard = [];
  let claims = 0;
  const { hey } = intercepted(
    async (method, [, request], call) => {
      if (method !== "claim" || heard.length === 0) return call();
      // The first gives the member an event to wait behind the slow one. The second is still out when that goes back.
      const number = ++claims;
      if (number <= 2) request.count = 2;
      const result = await call();
      if (number === 2) await claim.opened;
      return result;
    },
    { limits: { maxSilence: 3_600_000 } },
  );
  await backlog(hey, range(8));
  const lease = 120_000;
  await hey.subscribe("job", ({ data }) => heard.push(data) && data === 1 && handler.opened, {
    group: "g",
    lease,
  });
  await expect.poll(() => heard).toEqual([0, 1]);
  await hey.publish("job", 8);
  await expect.poll(() => claims).toBe(2);
  vi.advanceTimersByTime(lease * 0.4);
  claim.open();
  await nextTurn();
  handler.open();
  await expect.poll(() => heard.length).toBe(9);
  expect(heard).toEqual(range(9));
});

test("a member whose handler stalls does not fetch a backlog of large events into memory", async () => {
  const { hey } = intercepted((_method, _parameters, call) => call());
  const handler = gate();
  let hasStalled = false;
  await backlog(hey, [...range(200), ...range(40).map(() => "x".repeat(1_000_000))]);
  const stall = ({ data }) => {
    hasStalled ||= typeof data === "string";
    return hasStalled && handler.opened;
  };
  await hey.subscribe("job", stall, { group: "g" });
  await expect.poll(() => hasStalled).toBe(true);
  const [{ running }] = await hey.groups.list();
  handler.open();
  expect(running).toBeLessThan(20);
});

test("a dead letter is reported once it can be read", async () => {
  const settle = gate();
  let isSettling = false;
  const { hey, errors } = intercepted(async (method, _, call) => {
    isSettling ||= method === "settle";
    if (method === "settle") await settle.opened;
    return call();
  });
  await hey.subscribe("job", () => Promise.reject(new Error("no")), { group: "g", retries: 0 });
  await hey.publish("job");
  await expect.poll(() => isSettling).toBe(true);
  expect(errors.map(({ code }) => code)).toEqual(["HANDLER_FAILED"]);
  settle.open();
  await hey.flush();
  expect(errors.map(({ code }) => code)).toEqual(["HANDLER_FAILED", "DEAD_LETTERED"]);
});

test("an orphan that a member gives back is still an orphan for the next", async () => {
  const inner = memory();
  const claim = gate();
  let isClaiming = false;
  const { hey } = intercepted((_method, _parameters, call) => call(), { inner });
  await backlog(hey, [1]);
  const { storage } = inner.connect({ frame() {}, wake() {} });
  await storage.claim("g", { member: "dead", count: 1, bytes: 1000, lease: 0 });
  const leaver = intercepted(
    async (method, _, call) => {
      isClaiming ||= method === "claim";
      if (method === "claim") await claim.opened;
      return call();
    },
    { inner },
  );
  await leaver.hey.subscribe("job", () => {}, { group: "g" });
  await expect.poll(() => isClaiming).toBe(true);
  const closed = leaver.hey.close();
  claim.open();
  await closed;
  const attempts = [];
  await hey.subscribe("job", (_, { attempt }) => attempts.push(attempt), { group: "g" });
  await expect.poll(() => attempts).toEqual([2]);
});

test("a broker that has lost its data gets its groups back from a publisher, which says so", async () => {
  let inner = memory();
  let lose = (_cause) => {};
  const errors = [];
  const connect = (receiver) => {
    lose = receiver.lost;
    return inner.connect(receiver);
  };
  await using hey = createHey({
    adapter: { name: "forgetful", capabilities: { storage: true }, connect },
    onError: ({ code }) => errors.push(code),
  });
  await backlog(hey, [1]);
  inner = memory();
  lose(new Error("restarted"));
  await expect.poll(() => errors).toEqual(["CONNECTION_FAILED"]);
  await hey.publish("job", 2);
  expect(await hey.groups.list()).toMatchObject([{ name: "g", lag: 1 }]);
  expect(errors).toEqual(["CONNECTION_FAILED", "STORAGE_LOST"]);
});

test("a backlog of slow synchronous handlers on memory leaves the event loop its turns", async () => {
  await using hey = createHey();
  await backlog(hey, range(200));
  let handled = 0;
  const block = () => {
    handled++;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
  };
  await hey.subscribe("job", block, { group: "g" });
  let turnsAmid = 0;
  for (; handled < 200; await nextTurn()) if (handled > 1) turnsAmid++;
  expect(turnsAmid).toBeGreaterThan(1);
});

test("an instance on memory that nobody closes can be collected", async () => {
  const reference = await (async () => {
    const onError = () => {};
    await createHey({ onError }).publish("job");
    return new WeakRef(onError);
  })();
  await expect.poll(() => gc() ?? reference.deref() === undefined).toBe(true);
});
