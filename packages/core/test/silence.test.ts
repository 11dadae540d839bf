import { memory } from "@hey-pubsub/core";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { codes, forever, start } from "./support/instance.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** An instance with the default limits, whose present connection can be made to answer late or never. */
async function connected() {
  const inner = memory();
  const lines = [];
  const connect = (receiver) => {
    const line = { receiver, waitFor: (_method) => undefined };
    lines.push(line);
    const wrap = (target) =>
      new Proxy(target, {
        get: (_, method) =>
          method === "storage"
            ? wrap(target.storage)
            : async (...parameters) => {
                if (method !== "close") await line.waitFor(method);
                return target[method](...parameters);
              },
      });
    return wrap({ ...inner.connect(receiver), sendIn: async () => {} });
  };
  const service = start({
    adapter: { name: "quiet", capabilities: { storage: true, transactions: true }, connect },
  });
  await service.hey.publish("first");
  return { ...service, lines };
}

async function stateAfter(milliseconds, promise) {
  let state = "pending";
  promise.then(
    () => (state = "resolved"),
    ({ code }) => (state = code),
  );
  await vi.advanceTimersByTimeAsync(milliseconds);
  return state;
}

const calls = {
  "a publish": (hey) => hey.publish("job"),
  "a publish in a transaction": (hey) => hey.publish("job", 1, { transaction: { query() {} } }),
  "a call of hey.groups": (hey) => hey.groups.list(),
};

test.for(Object.keys(calls))(
  "%s on a connection that has gone silent succeeds on the next, whenever it comes",
  async (name) => {
    for (let phase = 0; phase < 4000; phase += 450) {
      const { hey, lines } = await connected();
      await vi.advanceTimersByTimeAsync(phase);
      lines[0].waitFor = forever;
      expect(await stateAfter(9000, calls[name](hey))).toBe("resolved");
    }
  },
);

test("a publish succeeds when only the way on which it went is silent", async () => {
  const { hey, lines } = await connected();
  lines[0].waitFor = (method) => method === "send" && forever();
  expect(await stateAfter(9000, hey.publish("job"))).toBe("resolved");
});

test("a long call on a connection that answers pings is waited for", async () => {
  const { hey, lines, errors } = await connected();
  lines[0].waitFor = (method) =>
    method === "registry" && new Promise((resolve) => setTimeout(resolve, 60_000));
  expect(await stateAfter(61_000, hey.groups.list())).toBe("resolved");
  expect(errors).toEqual([]);
});

test("a process that thaws with dead sockets publishes within three seconds", async () => {
  const { hey, lines, errors } = await connected();
  lines[0].waitFor = forever;
  vi.setSystemTime(Date.now() + 600_000);
  expect(await stateAfter(3000, hey.publish("job"))).toBe("resolved");
  expect(codes(errors)).toEqual(["CONNECTION_FAILED"]);
});

test("a process that thaws keeps a connection whose ping is behind a backlog of frames", async () => {
  const { lines, errors } = await connected();
  lines[0].waitFor = () => new Promise((resolve) => setTimeout(resolve, 4000));
  vi.setSystemTime(Date.now() + 600_000);
  for (let step = 0; step < 12; step++) {
    await vi.advanceTimersByTimeAsync(500);
    lines[0].receiver.frame("[]");
  }
  expect([lines.length, errors]).toEqual([1, []]);
});
