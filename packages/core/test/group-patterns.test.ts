import { matchesPattern, memory } from "@hey-pubsub/core";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { codes, forever, hear, names, start } from "./support/instance.js";
import { intercepted } from "./support/intercepted.js";

const MINUTE = 60_000;
const group = "mailer";

afterEach(() => void vi.useRealTimers());

const fakeTime = () => vi.useFakeTimers({ toFake: ["Date", "performance", "setInterval", "clearInterval"] });

/** In steps, between which members that yield to the event loop go on. */
async function pass(minutes, ...instances) {
  for (let step = 0; step < minutes * 12; step++) {
    vi.advanceTimersByTime(5000);
    for (const hey of instances) await hey.flush();
  }
}

async function declare(hey, pattern, options = {}) {
  await (await hey.subscribe(pattern, () => {}, { group, ...options })).unsubscribe();
}

/** As a member of the first release records its group. */
function recordAsReleased(adapter, patterns) {
  const definition = JSON.stringify({ version: 1, patterns, delimiter: ":", maxAge: 1e9, maxEvents: 1e6 });
  const connection = adapter.connect({ frame() {}, wake() {} });
  return connection.storage.register({ name: group, definition }).finally(() => connection.close());
}

test("a pattern is retired once the group has run for five minutes without it, and leaves dead letters", async () => {
  fakeTime();
  const { hey, errors } = start();
  await declare(hey, "old");
  await hear(hey, "new", { group });
  const kept = await hey.publish("old");
  await pass(4.5, hey);
  expect(await hey.groups.list()).toMatchObject([{ patterns: ["old", "new"], unserved: ["old"], lag: 1 }]);
  expect(errors).toEqual([]);

  await pass(1.5, hey);
  await hey.publish("old");
  expect(await hey.groups.list()).toEqual([{ name: group, patterns: ["new"], lag: 0, running: 0, dead: 1 }]);
  expect(await hey.groups.deadLetters(group)).toMatchObject([{ event: kept, attempts: 0 }]);
  expect(codes(errors)).toEqual(["PATTERN_RETIRED", "DEAD_LETTERED"]);

  const heard = await hear(hey, "old", { group });
  await hey.groups.retry(group);
  await hey.flush();
  expect(heard).toEqual([kept]);
});

test("time in which no member runs, or a member is frozen, retires nothing", async () => {
  fakeTime();
  const { hey, errors } = start();
  await declare(hey, "old");
  await declare(hey, "new");
  await pass(10, hey);
  await hear(hey, "new", { group });
  await pass(1, hey);
  vi.advanceTimersByTime(60 * MINUTE);
  await pass(1, hey);
  expect(await hey.groups.list()).toMatchObject([{ patterns: ["old", "new"] }]);
  expect(errors).toEqual([]);
});

test("a pattern stays while a member has it, and its time starts afresh when that one comes back", async () => {
  fakeTime();
  const adapter = memory();
  const [one, other] = [start({ adapter }), start({ adapter })];
  await hear(one.hey, "a", { group });
  for (const [present, absent] of [
    [7, 4],
    [0.5, 4],
  ]) {
    const subscription = await other.hey.subscribe("b", () => new Promise(() => {}), { group });
    await pass(present, one.hey, other.hey);
    await subscription.unsubscribe();
    await pass(absent, one.hey);
  }
  expect(await one.hey.groups.list()).toMatchObject([{ patterns: ["a", "b"], unserved: ["b"] }]);
});

test("a member that has died counts as running until its lease is over", async () => {
  fakeTime();
  const inner = memory();
  let isDead = false;
  const doomed = intercepted(
    (method, _, call) => (isDead && method !== "close" ? new Promise(() => {}) : call()),
    { inner },
  );
  const { hey } = start({ adapter: inner });
  await hear(doomed.hey, "a", { group, lease: MINUTE });
  await hear(hey, "b", { group });
  isDead = true;
  await pass(0.75, hey);
  await expect(hey.groups.retire(group, "a")).rejects.toThrow(/a member has it/);
  await pass(0.5, hey);
  expect(await hey.groups.list()).toMatchObject([{ unserved: ["a"] }]);
});

test("what was kept for a subscription's tags is a dead letter when that is retired", async () => {
  fakeTime();
  const { hey } = start();
  await declare(hey, "job", { tags: ["bulk"] });
  await hear(hey, "job", { group, tags: ["vip"] });
  for (const tag of ["bulk", "other"]) await hey.publish("job", tag, { tags: [tag] });
  await pass(6, hey);
  expect(await hey.groups.deadLetters(group)).toMatchObject([{ event: { data: "bulk" } }]);
  expect(await hey.groups.list()).toMatchObject([{ lag: 0 }]);
});

test.each([
  ["tags", { tags: ["us"] }, "job with tags us"],
  ["filter", { filter: ({ data }) => data === "us" }, "job with a filter"],
])(
  "a subscription's %s show as unserved, and its unread backlog becomes dead letters",
  async (_, options, label) => {
    fakeTime();
    const { hey } = start();
    await declare(hey, "job", options);
    await declare(hey, "job", { tags: ["eu"] });
    await hey.publish("job", "us", { tags: ["us"] });
    const member = await hey.subscribe("job", forever, { group, tags: ["eu"] });
    expect(await hey.groups.list()).toMatchObject([{ unserved: [label] }]);
    await hey.groups.retire(group, label);
    vi.advanceTimersByTime(1000);
    await hey.publish("job", "us", { tags: ["us"] });
    await hey.flush();
    await member.unsubscribe();
    expect(await hey.groups.list()).toMatchObject([{ lag: 0, dead: 1 }]);
    const heard = await hear(hey, "job", { group, ...options });
    await hey.groups.retry(group);
    await hey.flush();
    expect(heard).toHaveLength(1);
  },
);

test("a pattern whose member runs only for a moment now and then is not retired", async () => {
  fakeTime();
  const adapter = memory();
  const { hey, errors } = start({ adapter });
  await hear(hey, "steady", { group });
  for (let round = 0; round < 4; round++) {
    await declare(start({ adapter }).hey, "brief");
    await pass(2, hey);
  }
  expect(errors).toEqual([]);
});

test("closures with one text each get their events, in whatever order instances subscribe them", async () => {
  const inner = memory();
  const handled = [];
  for (const regions of [["eu", "us"], ["us", "eu"], ["eu"]]) {
    const { hey } = intercepted((_method, _parameters, call) => call(), { inner });
    for (const region of regions) {
      await hey.subscribe("job", async ({ id }) => handled.push(id), {
        group,
        filter: ({ data }) => data === region,
      });
    }
  }
  const { hey } = start({ adapter: inner });
  await Promise.all(
    Array.from({ length: 300 }, (_, index) => hey.publish("job", ["eu", "us", "moon"][index % 3])),
  );
  await expect.poll(() => hey.groups.list()).toMatchObject([{ lag: 0, running: 0, dead: 0 }]);
  expect([handled.length, new Set(handled).size]).toEqual([200, 200]);
});

test("an event that waits for a busy filter is not passed to and fro", async () => {
  const inner = memory();
  let claimed = 0;
  const counting = async (method, _, call) => {
    const result = await call();
    if (method === "claim") claimed += result.events.length;
    return result;
  };
  const [one, other] = [intercepted(counting, { inner }).hey, intercepted(counting, { inner }).hey];
  await one.subscribe("job", forever, { group, filter: ({ data }) => data === "stuck" });
  const heard = [
    await hear(one, "job", { group, filter: ({ data }) => data === "near" }),
    await hear(other, "job", { group, filter: ({ data }) => data === "far" }),
  ];
  await Promise.all([...Array(100).fill("stuck"), "near", "far"].map((data) => one.publish("job", data)));
  await expect.poll(() => heard.flat()).toHaveLength(2);
  await other.flush();
  expect(claimed).toBeLessThan(400);
});

test("a pattern of the first release, whose members cannot be seen, is pointed out and not retired", async () => {
  fakeTime();
  const adapter = memory();
  await recordAsReleased(adapter, ["theirs", "ours"]);
  const { hey, errors } = start({ adapter });
  await hear(hey, "ours", { group, tags: ["vip"] });
  await hey.publish("theirs");
  await hey.publish("ours");
  await pass(12, hey);
  expect(await hey.groups.list()).toMatchObject([{ unserved: ["theirs"], lag: 1, dead: 0 }]);
  expect(errors).toMatchObject([{ code: "PATTERN_UNSERVED", message: expect.stringContaining('"theirs"') }]);
});

test("a running member puts its pattern back when a member of the first release has replaced it", async () => {
  const adapter = memory();
  const { hey, errors } = start({ adapter });
  const heard = await hear(hey, "new", { group });
  await recordAsReleased(adapter, ["old"]);
  await expect.poll(() => codes(errors)).toEqual(["STORAGE_LOST"]);
  await start({ adapter }).hey.publish("new");
  await expect.poll(() => names(heard)).toEqual(["new"]);
  expect(await hey.groups.list()).toMatchObject([{ patterns: ["old", "new"] }]);
});

test("a publisher puts a replaced pattern back, though a newer member has joined in between", async () => {
  const adapter = memory();
  const { hey, errors } = start({ adapter });
  await declare(hey, "new");
  await recordAsReleased(adapter, ["old"]);
  await declare(start({ adapter }).hey, "another");
  await hey.publish("new");
  expect(await hey.groups.list()).toMatchObject([{ patterns: ["old", "another", "new"], lag: 1 }]);
  expect(codes(errors)).toEqual(["STORAGE_LOST"]);
});

test("the first release, which knows one delimiter, reads patterns of two as they were meant", async () => {
  const adapter = memory();
  await declare(start({ adapter }).hey, ["shop:*", "a+.**:z"]);
  await declare(start({ adapter, delimiter: "/" }).hey, "bank/*");
  const [record] = (await adapter.connect({}).storage.registry()).groups;
  const { patterns, delimiter } = JSON.parse(record.definition);
  const matches = matchesPattern(
    patterns.map((part) => (part.source ? new RegExp(part.source) : part)),
    delimiter,
  );
  const kept = ["shop:x", "shop.x/y", "a+:z", "a+.b:c.z", "bank/x"];
  expect([...kept, "shop", "shop:x:y", "aa:z", "a+z", "bank:x"].filter(matches)).toEqual(kept);
});

test("a member of the first release with the same pattern is no news", async () => {
  const adapter = memory();
  const { hey, errors } = start({ adapter });
  const heard = await hear(hey, "job", { group, tags: ["vip"] });
  await recordAsReleased(adapter, ["job"]);
  await hey.publish("job", 1, { tags: ["vip"] });
  await hey.flush();
  expect([names(heard), errors]).toEqual([["job"], []]);
});

test.each([
  ["a pattern that the group lacks", "c", /its patterns are a, \/b\/i/],
  ["a pattern that a member has", "a", /a member has it/],
  ["something that is no pattern", 7, /pattern must be/],
])("retire refuses %s", async (_, pattern, message) => {
  const { hey } = start();
  await hear(hey, "a", { group });
  await declare(hey, /b/i);
  await expect(hey.groups.retire(group, pattern)).rejects.toThrow(message);
  await hey.groups.retire(group, /b/i);
  expect(await hey.groups.list()).toMatchObject([{ patterns: ["a"] }]);
});

test("retire leaves a group its last pattern", async () => {
  const { hey } = start();
  await declare(hey, "a");
  await expect(hey.groups.retire(group, "a")).rejects.toThrow(/Delete the group instead/);
});

test("from does not bring the history to a pattern that an old group gains", async () => {
  fakeTime();
  const { hey } = start({ retain: {} });
  await hey.publish("b");
  await hear(hey, "a", { group, from: "start" });
  await pass(6, hey);
  const heard = await hear(hey, "b", { group, from: "start" });
  const later = await hey.publish("b");
  await hey.flush();
  expect(heard).toEqual([later]);
});

test("from copies only what the group wants, so other events cannot push that out", async () => {
  let copied = 0;
  const count = (method, [, , step], call) => {
    if (method === "backfill") copied += step.keys.length;
    return call();
  };
  const { hey, errors } = intercepted(count, { retain: {} });
  const wanted = await hey.publish("wanted");
  await Promise.all(Array.from({ length: 50 }, () => hey.publish("noise")));
  const heard = await hear(hey, "wanted", { group, from: "start", maxEvents: 5 });
  await hey.flush();
  expect([heard, errors, copied]).toEqual([[wanted], [], 1]);
});

test("a copy of the history that was cut short is finished by the next member", async () => {
  const inner = memory();
  const { hey } = start({ adapter: inner, retain: {} });
  const before = await hey.publish("job", "before");
  let isCopying = false;
  const doomed = intercepted(
    (method, _, call) => {
      isCopying ||= method === "backfill";
      return method === "backfill" ? new Promise(() => {}) : call();
    },
    { inner },
  );
  void doomed.hey.subscribe("job", () => {}, { group, from: "start" });
  await expect.poll(() => isCopying).toBe(true);
  const during = await hey.publish("job", "during");
  const heard = await hear(hey, "job", { group });
  await hey.flush();
  expect(heard).toEqual([before, during]);
});

test("an idle group costs one claim, however many handlers an instance has", async () => {
  fakeTime();
  let claims = 0;
  const { hey } = intercepted((method, _, call) => {
    if (method === "claim") claims++;
    return call();
  });
  for (let index = 0; index < 20; index++) await hear(hey, `job${index}`, { group });
  await hey.flush();
  claims = 0;
  await hey.publish("job7");
  await hey.flush();
  expect(claims).toBe(1);
});

test("a member passes each event of another once, and soon gets past many", async () => {
  const inner = memory();
  const publisher = start({ adapter: inner }).hey;
  await declare(publisher, ["theirs", "ours"]);
  await Promise.all(Array.from({ length: 5000 }, () => publisher.publish("theirs")));
  await publisher.publish("ours");
  const claims = [];
  const { hey } = intercepted(
    async (method, _, call) => {
      const result = await call();
      if (method === "claim") claims.push(result.events.length);
      return result;
    },
    { inner },
  );
  const heard = await hear(hey, "ours", { group });
  await hey.flush();
  await publisher.publish("ours");
  await hey.flush();
  expect([heard.length, claims.reduce((sum, count) => sum + count)]).toEqual([2, 5002]);
  expect(claims.length).toBeLessThan(30);
});

test("an event is a dead letter, and not done, where there are too many filters to ask", async () => {
  const { hey } = start();
  for (let index = 0; index < 15; index++) await hear(hey, "job", { group, filter: () => false });
  await declare(hey, "job", { filter: () => "another" });
  await hey.publish("job");
  await expect
    .poll(() => hey.groups.deadLetters(group))
    .toMatchObject([{ error: { code: "LIMIT_EXCEEDED" } }]);
});

test("through any order of starts and stops, each event goes once to a subscription that wants it", async () => {
  const kinds = [
    { pattern: "a.x", wants: ({ name }) => name === "a.x" },
    { pattern: "a.*", tags: ["vip"], wants: ({ name, tags }) => name[0] === "a" && tags !== undefined },
    { pattern: ["a.y", "b.x"], lease: 5000, wants: ({ name }) => name === "a.y" || name === "b.x" },
    { pattern: /^b/, only: "*.y", concurrency: 3, wants: ({ name }) => name === "b.y" },
    { pattern: "**", filter: ({ data }) => data % 3 === 0, wants: ({ data }) => data % 3 === 0 },
    {
      pattern: "c.*",
      filter: ({ data }) => data % 3 === 1,
      wants: (event) => event.name[0] === "c" && event.data % 3 === 1,
    },
  ];
  const step = fc.oneof(
    fc.record({ toggle: fc.nat(kinds.length - 1), instance: fc.nat(2) }),
    fc.record({ name: fc.constantFrom("a.x", "a.y", "b.x", "b.y", "c.x"), isVip: fc.boolean() }),
  );
  const property = fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 60 }), async (steps) => {
    const inner = memory();
    const instances = [0, 1, 2].map(() => intercepted((_method, _parameters, call) => call(), { inner }));
    const [joined, running, owed, runs] = [new Set(), new Map(), [], []];
    const subscribe = async (hey, kind) => {
      const { pattern, wants, ...options } = kind;
      const handler = async (event, { attempt }) =>
        runs.push({ id: event.id, isRight: wants(event) && attempt === 1 });
      const subscription = await hey.subscribe(pattern, handler, { group, retries: 0, ...options });
      joined.add(kind);
      return subscription;
    };
    for (const [index, { toggle, instance, name, isVip }] of steps.entries()) {
      const key = `${instance} ${toggle}`;
      if (name) {
        const event = await instances[index % 3].hey.publish(name, index, isVip ? { tags: ["vip"] } : {});
        if ([...joined].some(({ wants }) => wants(event))) owed.push(event.id);
      } else if (running.has(key)) {
        await running.get(key).unsubscribe();
        running.delete(key);
      } else running.set(key, await subscribe(instances[instance].hey, kinds[toggle]));
    }
    for (const kind of [...joined]) await subscribe(instances[0].hey, kind);
    const unfinished = async () =>
      (await instances[0].hey.groups.list()).filter(({ lag, running, dead }) => lag + running + dead > 0);
    await expect.poll(unfinished, { interval: 1 }).toEqual([]);
    const handled = runs.map(({ id }) => id);
    expect(handled).toEqual(expect.arrayContaining(owed));
    expect([new Set(handled).size, runs.filter(({ isRight }) => !isRight)]).toEqual([handled.length, []]);
    expect(instances.flatMap(({ errors }) => errors)).toEqual([]);
    await Promise.all(instances.map(({ hey }) => hey.close()));
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});
