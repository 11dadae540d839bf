import { HeyError, memory } from "@hey-pubsub/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { codes, forever, gate, hear, names, start } from "./support/instance.js";
import { intercepted } from "./support/intercepted.js";

const group = "mailer";
const refusal = () => new HeyError("BROKER_REFUSED", "No.");

async function declare(hey, pattern, options = {}) {
  await (await hey.subscribe(pattern, () => {}, { group, ...options })).unsubscribe();
}

/** Memory whose record of the groups can be saved, and put in the place of all that it has. */
function fallible() {
  let inner = memory();
  const receivers = new Set();
  const storage = () => inner.connect({ frame() {}, wake() {} }).storage;
  return {
    adapter: {
      name: "fallible",
      capabilities: { storage: true },
      connect: (receiver) => receivers.add(receiver) && inner.connect(receiver),
    },
    save: () => storage().registry(),
    async restore({ groups = [], lineage } = {}) {
      const before = await storage().registry();
      inner = memory();
      const restored = storage();
      for (const record of groups) await restored.amend((await restored.registry()).version, record, lineage);
      // Unlike a broker's, memory's versions begin afresh, and must not meet those that instances know.
      for (let count = 0; groups.length > 0 && count <= Number(before.version); count++)
        await restored.unregister("");
      for (const receiver of receivers) receiver.lost(new Error("restarted"));
      receivers.clear();
    },
  };
}

const patternsOf = async (hey) =>
  Object.fromEntries((await hey.groups.list()).map(({ name, patterns }) => [name, patterns]));

test("a running member records its pattern again when the broker goes back to before it", async () => {
  const { adapter, save, restore } = fallible();
  const { hey, errors } = start({ adapter });
  await declare(hey, "old");
  const snapshot = await save();
  const heard = await hear(hey, "new", { group });
  await restore(snapshot);
  await expect.poll(() => codes(errors)).toEqual(["CONNECTION_FAILED", "STORAGE_LOST"]);
  await start({ adapter }).hey.publish("new");
  await expect.poll(() => names(heard)).toEqual(["new"]);
});

test("a publisher restores what a snapshot lacks, though others have changed the groups since", async () => {
  const { adapter, save, restore } = fallible();
  const { hey, errors } = start({ adapter });
  await declare(hey, "a");
  const snapshot = await save();
  await declare(hey, "b");
  await declare(hey, "b", { group: "audit" });
  await restore(snapshot);
  const other = start({ adapter }).hey;
  for (const name of ["x", "y", "z"]) await declare(other, name, { group: "later" });
  await hey.publish("b");
  expect(await patternsOf(hey)).toEqual({ audit: ["b"], later: ["x", "y", "z"], mailer: ["a", "b"] });
  expect(await hey.groups.list()).toMatchObject([{ lag: 1 }, { lag: 0 }, { lag: 1 }]);
  expect(codes(errors)).toContain("STORAGE_LOST");
});

test("after a total loss, a publisher restores the group that the first to come back did not know", async () => {
  const { adapter, restore } = fallible();
  const [first, second] = [start({ adapter }), start({ adapter })];
  await declare(first.hey, "job");
  await declare(second.hey, "job", { group: "audit" });
  await restore();
  await first.hey.publish("job");
  // Memory's versions begin afresh, so the second must not find its own by chance.
  await declare(first.hey, "other");
  await declare(first.hey, "another");
  await second.hey.publish("job");
  expect(await first.hey.groups.list()).toMatchObject([
    { name: "audit", lag: 1 },
    { name: group, lag: 2 },
  ]);
  expect(codes(second.errors)).toContain("STORAGE_LOST");
});

test.each([0, 3, 100])(
  "a publisher takes a deletion and a retirement as meant, after %i more changes",
  async (count) => {
    const adapter = memory();
    const [publisher, admin] = [start({ adapter }), start({ adapter }).hey];
    await declare(admin, ["a", "b"]);
    await declare(admin, "a", { group: "audit" });
    await publisher.hey.publish("a");
    await admin.groups.delete("audit");
    await admin.groups.retire(group, "b");
    for (let maxAge = 1e6; maxAge < 1e6 + count; maxAge++) await declare(admin, "a", { maxAge });
    await publisher.hey.publish("a");
    expect([await patternsOf(admin), publisher.errors]).toEqual([{ mailer: ["a"] }, []]);
  },
);

test("a publisher that may not restore a lost pattern says so, and still keeps its events", async () => {
  const { adapter, save, restore } = fallible();
  const admin = start({ adapter }).hey;
  await declare(admin, "a");
  const snapshot = await save();
  await declare(admin, "b");
  const { hey, errors } = intercepted(
    (method, _, call) => (method === "amend" ? Promise.reject(refusal()) : call()),
    {
      inner: adapter,
    },
  );
  await hey.publish("other");
  await restore(snapshot);
  await hey.publish("b");
  expect(errors.at(-1)).toMatchObject({
    code: "STORAGE_LOST",
    message: expect.stringContaining("cannot restore"),
  });
  expect(await hey.groups.list()).toMatchObject([{ lag: 1 }]);
});

/** A member on a broker that refuses every list of outcomes with such a one. */
async function memberRefused(isRefused) {
  const { hey, errors } = intercepted((method, [, , outcomes], call) =>
    method === "settle" && outcomes.some(isRefused) ? Promise.reject(refusal()) : call(),
  );
  const handled = [];
  const handler = ({ data }) =>
    data === "bad" ? Promise.reject(new Error("left → right")) : handled.push(data);
  await hey.subscribe("job", handler, { group, retries: 0, concurrency: 4 });
  await Promise.all([1, "bad", 2].map((data) => hey.publish("job", data)));
  await hey.flush();
  await hey.publish("job", 3);
  await expect.poll(() => handled).toEqual([1, 2, 3]);
  await hey.flush();
  return { hey, errors };
}

test("a dead letter whose error the broker refuses is stored with a plainer one", async () => {
  const { hey, errors } = await memberRefused(({ error }) => error?.includes("→"));
  expect(await hey.groups.deadLetters(group)).toMatchObject([{ error: { message: "left ? right" } }]);
  expect(codes(errors).sort()).toEqual(["BROKER_REFUSED", "DEAD_LETTERED", "HANDLER_FAILED"]);
});

test("an event waits if the broker takes no dead letter, and the member goes on", async () => {
  const { hey, errors } = await memberRefused(({ state }) => state === "dead");
  expect(await hey.groups.list()).toMatchObject([{ lag: 1, running: 0, dead: 0 }]);
  expect(codes(errors)).toEqual(["HANDLER_FAILED", "BROKER_REFUSED"]);
});

test("an outcome that the broker refuses in every form holds up no other, and is tried again", async () => {
  let isRefusing = true;
  const { hey } = await memberRefused(({ state }) => isRefusing && state !== "done");
  expect(await hey.groups.list()).toMatchObject([{ lag: 0, running: 1, dead: 0 }]);
  isRefusing = false;
  await expect
    .poll(() => hey.groups.deadLetters(group))
    .toMatchObject([{ error: { message: "left → right" } }]);
});

test("a member takes no more events while the broker takes none of its outcomes", async () => {
  let isRefusing = true;
  const { hey, errors } = intercepted((method, _, call) =>
    method === "settle" && isRefusing ? Promise.reject(refusal()) : call(),
  );
  await declare(hey, "job");
  await Promise.all(Array.from({ length: 5000 }, () => hey.publish("job")));
  const heard = await hear(hey, "job", { group });
  await hey.flush();
  expect([heard.length < 2500, errors[0].code]).toEqual([true, "BROKER_REFUSED"]);
  isRefusing = false;
  await expect.poll(() => hey.groups.list()).toMatchObject([{ lag: 0, running: 0 }]);
  expect(heard).toHaveLength(5000);
});

test("a handler's signal aborts when the broker says that another member has its event", async () => {
  vi.useFakeTimers({ toFake: ["Date", "performance", "setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const adapter = memory();
  const { hey, errors } = start({ adapter });
  const signals = [];
  await hey.subscribe("job", (_, { signal }) => signals.push(signal) && forever(), { group, lease: 8000 });
  const event = await hey.publish("job");
  await expect.poll(() => signals).toHaveLength(1);
  vi.setSystemTime(Date.now() + 9000);
  await adapter
    .connect({ frame() {}, wake() {} })
    .storage.claim(group, { member: "b", count: 1, bytes: 1, lease: 1e6 });
  vi.advanceTimersByTime(2000);
  await expect.poll(() => errors).toMatchObject([{ code: "LEASE_LOST", event }]);
  expect(signals[0].reason).toBe(errors[0]);
});

test("a handler that blocks past its lease goes on undisturbed if nobody took its event", async () => {
  const { hey, errors } = start();
  const { opened, open } = gate();
  const states = [];
  const handler = async (_, { signal, attempt }) => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 900);
    await opened;
    states.push([signal.aborted, attempt]);
  };
  await hey.subscribe("job", handler, { group, lease: 800 });
  await hey.publish("job");
  await expect.poll(() => hey.groups.list()).toMatchObject([{ running: 1 }]);
  open();
  await hey.flush();
  expect([states, errors]).toEqual([[[false, 1]], []]);
});

test("a publish that the broker refuses trims every group, so that a full one gets room", async () => {
  let isFull = false;
  const { hey, errors } = intercepted((method, _, call) =>
    method === "send" && isFull ? Promise.reject(refusal()) : call(),
  );
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  await declare(hey, "stale", { group: "absent", maxAge: 3_600_000 });
  await hey.publish("stale");
  await hey.flush();
  vi.setSystemTime(Date.now() + 3_600_001);
  isFull = true;
  await expect(hey.publish("other")).rejects.toMatchObject({ code: "BROKER_REFUSED" });
  await hey.flush();
  expect(await hey.groups.list()).toMatchObject([{ lag: 0 }]);
  expect(codes(errors)).toContain("EVENTS_DROPPED");
});

test("a member whose copy of the history is refused says so, handles what there is, and then gets the rest", async () => {
  let isFull = true;
  const refuse = (method, _, call) => (method === "backfill" && isFull ? Promise.reject(refusal()) : call());
  const { hey, errors } = intercepted(refuse, { retain: {} });
  await hey.publish("job.old");
  const heard = await hear(hey, "job.*", { group, from: "start" });
  await hey.publish("job.new");
  await expect.poll(() => names(heard)).toEqual(["job.new"]);
  isFull = false;
  await expect.poll(() => names(heard)).toEqual(["job.new", "job.old"]);
  expect(new Set(codes(errors))).toEqual(new Set(["BROKER_REFUSED"]));
});
